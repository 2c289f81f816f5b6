/** A Unicode noncharacter. Put after an attribute's name, it makes the browser ignore that attribute. */
const MUTE = '\ufdd0';
/** The name that the `style` attribute has in a parsed page. */
export const STYLE = `style${MUTE}`;

interface TrustedTypes {
  createPolicy(name: string, rules: { createHTML(html: string): string }): { createHTML(html: string): string };
}

let policy: ReturnType<TrustedTypes['createPolicy']> | undefined;

/** The document is inert, and only text is taken from it. */
export function parsePage(html: string): Document {
  policy ??= (window as { trustedTypes?: TrustedTypes }).trustedTypes?.createPolicy('lumeo', {
    createHTML: (text) => text,
  });
  // Even there, this page's Content Security Policy would report each inline style and handler.
  const muted = html
    .replace(/(<\/?)style(?=[\s>])/gi, '$1noframes')
    .replace(/\b(style|on[a-z]+)(?=\s*=)/gi, `$1${MUTE}`);
  return new DOMParser().parseFromString(policy?.createHTML(muted) ?? muted, 'text/html');
}

/** Gives a text of a parsed page as the server wrote it. */
export const unmute = (text: string | null): string => text!.replaceAll(MUTE, '');

export const findAll = (root: ParentNode, selector: string): Element[] => [...root.querySelectorAll(selector)];

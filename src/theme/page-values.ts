import { unsafeCSS, type CSSResult } from '@lit/reactive-element';

/**
 * Declares a typed copy of one of the page's variables. Where the page has none, or one of another type such as
 * `0 84% 60%`, a typed property takes its initial value. A plain `var()` fallback would not.
 */
export function typedCopy(copy: string, name: string, syntax: string, initialValue: string): string {
  try {
    CSS.registerProperty({ name: copy, syntax, initialValue, inherits: false });
  } catch {
    // There is no DOM, or another copy of the library has been first.
  }
  return `${copy}:var(--${name});`;
}

/**
 * Declares `--_NAME` for each colour: `--lumeo-NAME`, else the page's `--NAME`, else the default for the scheme.
 * It belongs inside a `:host` rule.
 */
export function colours(defaults: Record<string, [light: string, dark: string]>): CSSResult {
  const declarations = Object.entries(defaults).map(([name, [light, dark]]) => {
    const copy = `--_lumeo-${name}`;
    return (
      typedCopy(`${copy}-l`, name, '<color>', light) +
      typedCopy(`${copy}-d`, name, '<color>', dark) +
      `--_${name}:var(--lumeo-${name},light-dark(var(${copy}-l),var(${copy}-d)));`
    );
  });
  return unsafeCSS(declarations.join(''));
}

import { create, setAttribute } from '../../element/create.js';

const FORM_ID = 'wrapping';

/**
 * The text with the line breaks that `wrap="hard"` adds. Only the browser knows where it wraps the lines, and it tells
 * only a form, so the textarea joins a hidden one in its own shadow root.
 */
export function readWrappedText(textarea: HTMLTextAreaElement, shadowRoot: ParentNode): string {
  const form = shadowRoot.querySelector('form') ?? shadowRoot.appendChild(create('form', { id: FORM_ID, hidden: '' }));
  setAttribute(textarea, 'form', FORM_ID);
  return (new FormData(form).get(textarea.name) as string | null) ?? textarea.value;
}

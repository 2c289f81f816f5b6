import { create, setAttribute, setText } from '../../element/create.js';
import type { ShownMessage } from './shown-message.js';

/** A live region must be on the page, and empty, before its first message. */
export function createMessageRegion(): HTMLElement {
  return create('div', { 'aria-live': 'polite' });
}

export function showMessage(region: HTMLElement, message?: ShownMessage): void {
  setAttribute(region, 'aria-live', message?.isQuiet ? 'off' : 'polite');
  setAttribute(region, 'part', message && `message ${message.severity}`);
  setText(region, message?.text);
  showFurtherErrors(region, message?.further?.join('\n'));
}

function showFurtherErrors(region: HTMLElement, text?: string): void {
  const next = region.nextElementSibling;
  if (next?.part.contains('further-errors')) next.remove();
  if (text) region.after(create('div', { part: 'further-errors' }, text));
}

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
}

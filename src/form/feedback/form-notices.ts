import { create, setAttribute, setText } from '../../element/create.js';
import { fillList } from '../../element/fill-list.js';
import type { Notice } from './message-board.js';

/** The list at the top of a form, for messages that have no other visible place. */
export function createNoticeList(): HTMLElement {
  return create('div', { tabindex: '-1', 'aria-live': 'polite' });
}

export function showNotices(list: HTMLElement, notices: Notice[]): void {
  setAttribute(list, 'part', notices.length > 0 && 'messages');
  fillList(
    list,
    notices,
    () => create('div'),
    (row, { text, severity }) => {
      setAttribute(row, 'part', `message ${severity}`);
      setText(row, text);
    },
  );
}

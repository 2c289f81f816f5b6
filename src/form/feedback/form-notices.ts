import { create, setAttribute } from '../../element/create.js';
import { fillList } from '../../element/fill-list.js';
import type { Notice } from './message-board.js';
import { followNoticeLink, showNoticeLink } from './notice-link.js';

/** The list at the top of a form, for messages that have no other visible place. */
export function createNoticeList(): HTMLElement {
  const list = create('div', { tabindex: '-1', 'aria-live': 'polite' });
  list.addEventListener('click', followNoticeLink);
  return list;
}

export function showNotices(list: HTMLElement, notices: Notice[]): void {
  setAttribute(list, 'part', notices.length > 0 && 'messages');
  fillList(
    list,
    notices,
    () => create('div', {}, create('a')),
    (row, notice) => {
      setAttribute(row, 'part', `message ${notice.severity}`);
      showNoticeLink(row.firstElementChild!, notice);
    },
  );
}

import { css, type CSSResult } from '@lit/reactive-element';
import { create, setAttribute, setText } from '../../element/create.js';
import type { Notice } from './message-board.js';

/** The list at the top of a form, for messages that have no other visible place. */
export function createNoticeList(): HTMLElement {
  return create('div', { tabindex: '-1', 'aria-live': 'polite' });
}

/** Gives a list one child for each item. Those that stay the same are left untouched, and so not announced again. */
export function fillList<Item>(
  list: Element,
  items: Item[],
  make: () => Element,
  show: (row: Element, item: Item) => void,
): void {
  const rows = [...list.children];
  items.forEach((item, index) => show(rows[index] ?? list.appendChild(make()), item));
  for (const row of rows.slice(items.length)) row.remove();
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

export const formStyles: CSSResult = css`
  :host {
    display: block;
  }

  [tabindex] {
    outline: none;
  }

  [part='messages'] {
    margin-bottom: calc(var(--_space) * 5);
  }

  [part='success'] {
    display: block;
    margin-top: calc(var(--_space) * 4);
  }
`;

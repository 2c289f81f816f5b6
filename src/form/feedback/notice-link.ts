import type { Field } from '../../controller/field.js';
import { setAttribute, setText } from '../../element/create.js';
import { isHidden } from '../binding/control.js';
import type { FormScope } from '../binding/form-scope.js';
import { destinationOf, focusField } from './focus.js';
import { MessageBoard, type Notice } from './message-board.js';
import { namedText } from './named-text.js';

const linkedFields = new WeakMap<EventTarget, Field>();

/** Its `namedText`. That is remembered, as a long list is drawn again whenever one of its errors is mended. */
export function textOfNotice(notice: Notice): string {
  const { namedTexts } = MessageBoard.of(notice.field.host as FormScope)!;
  if (!namedTexts.has(notice)) namedTexts.set(notice, namedText(notice.field, notice.text));
  return namedTexts.get(notice)!;
}

/** Makes an `<a>` name a message's control, and lead to it if there is somewhere to go. */
export function showNoticeLink(link: Element, notice: Notice): void {
  const { field } = notice;
  const destination = destinationOf(field.host as FormScope, field);
  const leadsSomewhere = !!destination && (!!destination.container || !isHidden(destination.focusTarget));
  linkedFields.set(link, field);
  setAttribute(link, 'href', leadsSomewhere && '#');
  setText(link, textOfNotice(notice));
}

/** The click listener of a list of such links. */
export function followNoticeLink(event: Event): void {
  const field = linkedFields.get(event.target!);
  event.preventDefault();
  if (field) focusField(field.host as FormScope, field);
}

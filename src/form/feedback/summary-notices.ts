// What a summary of errors lists and announces, whatever it looks like.
import { SERVER } from '../../controller/finding-source.js';
import { setAttribute } from '../../element/create.js';
import type { FormScope } from '../binding/form-scope.js';
import { MessageBoard, type Notice } from './message-board.js';
import { textOfNotice } from './notice-link.js';

/** How many errors a screen reader hears as focus arrives. The list itself has them all. */
const DESCRIBED_ERRORS = 10;

/** Before a submit, a list that grew at each blur would only push the form about. */
export function summaryNotices(scope: FormScope): Notice[] {
  const board = MessageBoard.of(scope);
  const belongs = ({ field, severity, isPlaced }: Notice): boolean =>
    severity === 'error' &&
    (scope.state.fields.areRevealed ||
      board!.refused.has(field) ||
      !isPlaced ||
      field.findings.some(({ source }) => source.rank === SERVER));
  return board?.notices.filter(belongs) ?? [];
}

/** Sets what is heard from a summary's live region, and from its box as that takes focus. */
export function describeSummary(region: Element, box: Element, notices: Notice[], textOf = textOfNotice): void {
  // Any other error has been announced at its field, or comes with a move of focus.
  const hasUnannounced = notices.some(({ isPlaced, isQuiet }) => !isPlaced && !isQuiet);
  setAttribute(region, 'aria-live', hasUnannounced ? 'polite' : 'off');
  setAttribute(box, 'aria-description', notices.slice(0, DESCRIBED_ERRORS).map(textOf).join(' '));
}

/** A browser shows the middle of a tall box that takes focus, and a summary must be read from its heading. */
export function focusSummary(box: HTMLElement, options?: FocusOptions): void {
  box.focus(options);
  if (!options?.preventScroll && box.offsetHeight > innerHeight / 2) box.scrollIntoView({ block: 'start' });
}

import { create, setAttribute, setText } from '../../element/create.js';
import { labelOf } from '../../extend/index.js';
import { sayReview } from '../../messages/sections/review.js';
import { answerTextOf } from './answer-text.js';
import type { Entry } from './outline.js';

/** The values of one question. Each of several stands after its own label, if it has one. */
function answerTo({ fields, label }: Entry, locale: string): string {
  const isLabelled = fields.length > 1 && fields.some((field) => labelOf(field) !== label);
  const parts = fields.map((field) => {
    const answer = answerTextOf(field);
    const hasOwnLabel = answer && isLabelled && labelOf(field) !== label;
    return hasOwnLabel ? sayReview('reviewPart', locale, { label: labelOf(field), answer }) : answer;
  });
  return parts.filter(Boolean).join(isLabelled ? '\n' : ' ');
}

/** One question, its answer and its Change link. */
export class AnswerRow {
  entry!: Entry;
  /** A real link would have an address, for a router, a `<base>` or a new tab to get wrong. */
  readonly link: HTMLElement = create('button', { type: 'button', part: 'change' });
  readonly #label = create('dt', { part: 'label' });
  readonly #text = create('bdi');
  readonly #value = create('dd', {}, this.#text);
  readonly #action = create('dd', {}, this.link);
  readonly element: HTMLElement = create('div', { part: 'answer' }, this.#label, this.#value);

  constructor(onChange: (row: AnswerRow) => void) {
    this.link.onclick = () => onChange(this);
  }

  show(entry: Entry, locale: string): void {
    this.entry = entry;
    setText(this.#label, entry.label);
    setText(this.link, sayReview('reviewChange', locale));
    setAttribute(this.link, 'aria-label', sayReview('reviewChangeAnswer', locale, { label: entry.subject }));
    if (!entry.target) this.#action.remove();
    else if (!this.#action.parentNode) this.element.append(this.#action);
    this.showAnswer(locale);
  }

  showAnswer(locale: string): void {
    const answer = answerTo(this.entry, locale);
    setText(this.#text, answer || sayReview('reviewSkipped', locale));
    setAttribute(this.#value, 'part', answer ? 'value' : 'value skipped');
  }
}

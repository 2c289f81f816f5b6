import { create, setAttribute, setText } from '../../element/create.js';
import { sayPicker } from '../../messages/sections/pickers.js';
import { saySlider } from '../../messages/sections/sliders.js';
import { CROSS, drawIcon } from '../../theme/icon-button.js';

const STAR = 'm12 2.5 2.9 6.3 6.9.8-5.1 4.7 1.4 6.8-6.1-3.4-6.1 3.4 1.4-6.8-5.1-4.7 6.9-.8z';

export interface RatingState {
  /** How many stars there are. */
  count: number;
  /** How many are given. There is none without a value, or for one that is no number. */
  rating: number | undefined;
  /** The value in words. */
  answer: string;
  locale: string;
  isDisabled: boolean;
  isReadOnly: boolean;
}

function createStar(): HTMLElement {
  const fill = create('span', { class: 'fill' }, drawIcon(STAR));
  return create(
    'span',
    { part: 'star', role: 'radio' },
    create('span', { class: 'icon', 'aria-hidden': 'true' }, drawIcon(STAR), fill),
  );
}

/** The elements of a rating. */
export class RatingView {
  readonly stars: HTMLElement[] = [];
  readonly group: HTMLElement = create('div', { role: 'radiogroup' });
  readonly clearButton: HTMLElement = create('button', { part: 'clear', tabindex: '-1' }, drawIcon(CROSS));
  readonly #text = create('bdi', { part: 'value' });
  readonly base: HTMLElement = create('div', { part: 'base' }, this.group, this.#text, this.clearButton);
  #rating = 0;

  /** The star that Tab reaches. */
  get tabStop(): HTMLElement | undefined {
    return this.stars.find(({ tabIndex }) => tabIndex === 0);
  }

  /** The rating that the event's star stands for, or 0 if it was not at a star. */
  ratingAt(event: Event): number {
    return this.stars.findIndex((star) => star.contains(event.target as Node)) + 1;
  }

  sync({ count, rating = 0, answer, locale, isDisabled, isReadOnly }: RatingState): void {
    const { stars, group } = this;
    while (stars.length < count) stars.push(group.appendChild(createStar()));
    for (const star of stars.splice(count)) star.remove();

    const isStar = !!stars[rating - 1];
    // An average such as 4.5 is spoken by the star that it ends in.
    const checked = isStar || isReadOnly ? stars[Math.ceil(rating) - 1] : undefined;
    stars.forEach((star, index) => {
      const name = star === checked ? answer : saySlider('ratingStars', locale, { value: index + 1, count });
      setAttribute(star, 'aria-label', name);
      setAttribute(star, 'aria-checked', `${star === checked}`);
      setAttribute(star, 'tabindex', !isDisabled && (star === (checked ?? stars[0]) ? '0' : '-1'));
    });
    setAttribute(group, 'aria-disabled', isDisabled && 'true');
    setAttribute(group, 'aria-readonly', isReadOnly && 'true');
    setText(this.#text, isStar ? '' : answer);
    this.#rating = rating;
    this.preview(0);
  }

  /** Shows what a click would give. With 0 it shows the value again. */
  preview(rating: number): void {
    this.group.classList.toggle('preview', rating > 0 && rating !== this.#rating);
    const shown = rating || this.#rating;
    this.stars.forEach((star, index) =>
      star.style.setProperty('--_fill', `${Math.max(0, Math.min(shown - index, 1))}`),
    );
  }

  /** While the button may come, it keeps its room, so that choosing a star moves nothing. */
  showClearButton(mayClear: boolean, hasValue: boolean, label: string, locale: string): void {
    this.clearButton.hidden = !mayClear;
    this.clearButton.classList.toggle('idle', !hasValue);
    setAttribute(this.clearButton, 'aria-label', sayPicker('clearValue', locale, { label }));
  }
}

import { create, setAttribute, setText } from '../../element/create.js';
import { saySlider } from '../../messages/sections/sliders.js';
import { isDisabled } from '../base/control-host.js';
import type { SliderText } from './slider-text.js';
import type { SliderHost, SliderValue } from './slider-value.js';

/** The elements of a slider. Each thumb holds an unseen native input, which is all that touch screen readers can adjust. */
export class SliderView {
  // Without `autocomplete`, Back would restore these too.
  readonly inputs: HTMLInputElement[] = [0, 1].map(() => create('input', { type: 'range', autocomplete: 'off' }));
  readonly #thumbs = this.inputs.map((input) =>
    create('div', { class: 'place' }, input, create('div', { part: 'thumb' })),
  );
  readonly #ends = [create('i'), create('i')];
  readonly #fill = create('div', { part: 'fill' });
  readonly #track = create('div', { part: 'track' }, ...this.#ends, this.#fill, ...this.#thumbs);
  readonly #text = create('bdi');
  /** The strip around the track, which takes the pointer. */
  readonly strip: HTMLElement = create('div', { class: 'strip' }, this.#track);
  readonly base: HTMLElement = create(
    'div',
    { part: 'base' },
    create('div', { part: 'value', 'aria-hidden': 'true' }, this.#text),
    this.strip,
  );

  /** Half a thumb's width, as a fraction of the track. */
  get thumbReach(): number {
    return this.#thumbs[0].offsetWidth / 2 / this.#track.offsetWidth;
  }

  /** How far along the track a pointer is. Going by where its ends are drawn allows for direction and any transform. */
  fractionAt({ clientX, clientY }: PointerEvent): number {
    const [start, end] = this.#ends.map((marker) => marker.getBoundingClientRect());
    const [x, y] = [end.x - start.x, end.y - start.y];
    return ((clientX - start.x) * x + (clientY - start.y) * y) / (x * x + y * y) || 0;
  }

  sync(host: SliderHost, { places, numbers, scale }: SliderValue, text: SliderText, locale: string): void {
    const { range } = host;
    const answer = text.answer || saySlider('sliderNotSet', locale);
    setText(this.#text, answer);
    setAttribute(this.#text, 'aria-disabled', isDisabled(host) && 'true');
    this.base.classList.toggle('unset', !numbers);
    this.#thumbs[1].hidden = !range;
    const fractions = places.map((place) => scale.fractionOf(place));
    this.#fill.style.setProperty(
      'inset-inline',
      `${range ? fractions[0] * 100 : 0}% ${100 - fractions.at(-1)! * 100}%`,
    );
    places.forEach((place, thumb) => {
      const input = this.inputs[thumb];
      this.#thumbs[thumb].style.setProperty('inset-inline-start', `${fractions[thumb] * 100}%`);
      const attributes = {
        min: `${scale.lowest}`,
        max: `${scale.highest}`,
        step: `${scale.step ?? 'any'}`,
        disabled: isDisabled(host) && '',
        'aria-readonly': host.readOnly && 'true',
        'aria-valuetext': numbers ? text.write(place) : answer,
        'aria-valuemin': range && `${thumb ? scale.nearest(places[0]) : scale.lowest}`,
        'aria-valuemax': range && `${thumb ? scale.highest : scale.nearest(places[1])}`,
      };
      for (const [name, value] of Object.entries(attributes)) setAttribute(input, name, value);
      input.value = `${place}`;
    });
  }

  /** Makes the base the group of two thumbs, or else takes from it all that it had as one. */
  setGrouped(isGroup: boolean): void {
    setAttribute(this.base, 'role', isGroup && 'group');
    if (isGroup) return;
    for (const name of this.base.getAttributeNames()) if (name.startsWith('aria-')) this.base.removeAttribute(name);
  }

  /** Names each of two thumbs, and passes on to them what has been said of their group. */
  describeThumbs(label: string, locale: string): void {
    const { base } = this;
    this.inputs.forEach((input, thumb) => {
      input.ariaLabelledByElements = null;
      input.ariaDescribedByElements = base.ariaDescribedByElements;
      setAttribute(input, 'aria-label', saySlider(thumb ? 'sliderMaximum' : 'sliderMinimum', locale, { label }));
      for (const name of ['aria-description', 'aria-invalid']) setAttribute(input, name, base.getAttribute(name));
    });
  }
}

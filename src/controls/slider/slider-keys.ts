import { emit, refresh } from '../base/control-host.js';
import { submitOnEnter } from '../base/implicit-submission.js';
import type { Scale } from './scale.js';
import type { SliderHost, SliderValue } from './slider-value.js';

function numberForKey(key: string, place: number, scale: Scale, isRightToLeft: boolean): number | undefined {
  const right = isRightToLeft ? -1 : 1;
  const step = { ArrowUp: 1, ArrowDown: -1, ArrowRight: right, ArrowLeft: -right }[key];
  const page = { PageUp: 1, PageDown: -1 }[key];
  if (step) return scale.next(place, step);
  return page ? scale.nextPage(place, page) : { Home: scale.lowest, End: scale.highest }[key];
}

/**
 * Moves thumbs by keyboard and by screen reader. Keys are not left to the native input, because that has rounded a
 * number that is not on offer, and would step from the wrong one.
 */
export function followKeys(host: SliderHost, value: SliderValue, inputs: HTMLInputElement[]): void {
  inputs.forEach((input, thumb) => {
    const moveTo = (number: number): void => {
      if (host.readOnly) refresh(host);
      else if (value.move(thumb, number)) emit(host, 'change');
    };

    input.addEventListener('keydown', (event) => {
      if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
      const number = numberForKey(event.key, value.places[thumb], value.scale, host.matches(':dir(rtl)'));
      if (number === undefined) return;
      event.preventDefault();
      moveTo(number);
    });
    input.addEventListener('keypress', (event) => submitOnEnter(event, host));
    // A touch screen reader sends no keys. It changes the input itself.
    input.addEventListener('input', (event) => {
      event.stopPropagation();
      moveTo(value.scale.nearest(input.valueAsNumber));
    });
  });
}

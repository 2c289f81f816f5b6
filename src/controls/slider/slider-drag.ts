import type { ReactiveController } from '@lit/reactive-element';
import { emit, isDisabled } from '../base/control-host.js';
import type { HeldNumbers } from '../base/scale/held-numbers.js';
import type { SliderHost, SliderValue } from './slider-value.js';
import type { SliderView } from './slider-view.js';

/** How many pixels a pointer must travel before its direction means anything. */
const SLOP = 5;

interface Drag {
  readonly press: PointerEvent;
  readonly valueBefore: HeldNumbers;
  /** Where the press and the thumbs were, as fractions of the track. */
  readonly pressedAt: number;
  readonly thumbsAt: number[];
  /** A thumb that is taken hold of moves with the pointer, and does not jump to be centred on it. */
  readonly holdsThumb: boolean;
  /** After a press on both thumbs, there is none until the direction shows which is meant. */
  thumb?: number;
  /** A finger may be about to scroll the page, so it moves nothing until it lifts or goes sideways. */
  isWaiting: boolean;
  /** It has changed the value, and so fired `input`. */
  hasEdited?: boolean;
}

/** Moves thumbs by mouse, pen and finger. */
export class SliderDrag implements ReactiveController {
  readonly #host: SliderHost;
  readonly #value: SliderValue;
  readonly #view: SliderView;
  #drag?: Drag;

  constructor(host: SliderHost, value: SliderValue, view: SliderView) {
    this.#host = host;
    this.#value = value;
    this.#view = view;
    for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel', 'lostpointercapture']) {
      view.strip.addEventListener(type, this);
    }
    // The browser, or a label around the slider, would give focus to the first thumb.
    for (const type of ['mousedown', 'click']) view.strip.addEventListener(type, (event) => event.preventDefault());
  }

  /** Browsers differ on whether an element that is moved in the page keeps its pointer. */
  hostDisconnected(): void {
    if (this.#drag) this.#finish(this.#drag);
  }

  handleEvent(event: PointerEvent): void {
    const { type } = event;
    const drag = this.#drag;
    if (type === 'pointerdown') return this.#start(event);
    if (event.pointerId !== drag?.press.pointerId) return;
    if (type === 'pointercancel') return this.#cancel(drag);
    // A context menu can swallow the release.
    if (type === 'pointermove' && event.buttons & 1) return this.#follow(drag, event);
    if (type === 'pointerup' && drag.isWaiting) this.#moveThumb(drag, drag.pressedAt);
    this.#finish(drag);
  }

  #start(press: PointerEvent): void {
    const view = this.#view;
    const isSecondPointer = this.#drag && view.strip.hasPointerCapture(this.#drag.press.pointerId);
    if (press.button || isSecondPointer || isDisabled(this.#host)) return;
    const { places, scale, current } = this.#value;
    const pressedAt = view.fractionAt(press);
    const thumbsAt = places.map((place) => scale.fractionOf(place));
    const pressed = thumbsAt.filter((at) => Math.abs(at - pressedAt) <= view.thumbReach);
    const nearest = pressedAt > (thumbsAt[0] + thumbsAt[1]) / 2 ? 1 : 0;
    const drag: Drag = {
      press,
      valueBefore: current,
      pressedAt,
      thumbsAt,
      holdsThumb: pressed.length > 0,
      thumb: pressed.length > 1 ? undefined : nearest,
      isWaiting: press.pointerType !== 'mouse',
    };
    this.#drag = drag;
    view.strip.setPointerCapture(press.pointerId);
    if (!drag.isWaiting) this.#moveThumb(drag, pressedAt);
  }

  #follow(drag: Drag, event: PointerEvent): void {
    const across = Math.abs(event.clientX - drag.press.clientX);
    const down = Math.abs(event.clientY - drag.press.clientY);
    if ((drag.isWaiting || drag.thumb === undefined) && Math.max(across, down) < SLOP) return;
    if (drag.isWaiting && down > across) return this.#cancel(drag);
    drag.isWaiting = false;
    this.#moveThumb(drag, this.#view.fractionAt(event));
  }

  #moveThumb(drag: Drag, pointerAt: number): void {
    const { scale, numbers } = this.#value;
    const travel = pointerAt - drag.pressedAt;
    const thumb = drag.thumb ?? (travel > 0 ? 1 : 0);
    this.#view.inputs[thumb].focus({ preventScroll: true, focusVisible: false });
    // Taking hold of a thumb leaves its number as it is, unless it had none.
    const isOnlyHeld = drag.holdsThumb && !travel && numbers && !drag.hasEdited;
    if (isOnlyHeld || this.#host.readOnly || isDisabled(this.#host)) return;
    const number = scale.at(drag.holdsThumb ? drag.thumbsAt[thumb] + travel : pointerAt);
    if (!this.#value.move(thumb, number)) return;
    drag.thumb = thumb;
    drag.hasEdited = true;
  }

  #finish({ valueBefore, hasEdited }: Drag): void {
    this.#drag = undefined;
    if (hasEdited && `${valueBefore}` !== `${this.#value.current}`) emit(this.#host, 'change');
  }

  /** The gesture was meant for the browser. */
  #cancel({ valueBefore, hasEdited }: Drag): void {
    this.#drag = undefined;
    if (hasEdited) this.#value.edit(valueBefore);
  }
}

import type { PadSurface } from './pad-surface.js';
import { Stroke } from './stroke.js';

export interface PadPointersOptions {
  isLocked(): boolean;
  /** The strokes that are under way have changed. */
  onProgress(): void;
  onStroke(stroke: Stroke): void;
}

interface Contact {
  readonly stroke: Stroke;
  readonly isTouch: boolean;
  isOutside?: boolean;
}

/** A touch this soon after a pen was on or over the pad is the hand that holds it. */
const PALM_MS = 1000;
/** What a pointer without a sensor reports. */
const PLAIN_PRESSURE = 0.5;

/** Turns a pen, a finger or a mouse into strokes, one at a time. Of several fingers, the first that moves draws. */
export class PadPointers {
  readonly #surface: PadSurface;
  readonly #options: PadPointersOptions;
  readonly #contacts = new Map<number, Contact>();
  #penSeenAt = -Infinity;

  constructor(surface: PadSurface, options: PadPointersOptions) {
    const { element } = surface;
    this.#surface = surface;
    this.#options = options;
    for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel', 'lostpointercapture']) {
      element.addEventListener(type, this);
    }
    // A press would focus the text box. On an iPad, Scribble and the magnifier take quick strokes despite `touch-action`.
    const keepForDrawing = (event: Event): void => {
      if (event.cancelable && !options.isLocked()) event.preventDefault();
    };
    for (const type of ['mousedown', 'touchstart', 'touchmove']) {
      element.addEventListener(type, keepForDrawing, { passive: false });
    }
    element.addEventListener('contextmenu', (event) => this.#contacts.size && event.preventDefault());
    // A label around the control would pass the click on to the text box.
    element.addEventListener('click', keepForDrawing);
  }

  get strokes(): Stroke[] {
    return [...this.#contacts.values()].map(({ stroke }) => stroke);
  }

  /** Forgets the strokes that are under way. */
  cancel(): void {
    this.#contacts.clear();
  }

  handleEvent(event: PointerEvent): void {
    const { type, pointerId } = event;
    if (event.pointerType === 'pen') this.#penSeenAt = event.timeStamp;
    if (type === 'pointerdown') return this.#press(event);
    const contact = this.#contacts.get(pointerId);
    if (!contact) return;
    // While another button is held, letting go of the main one is only a move.
    if (type === 'pointermove' && event.buttons & 1) return this.#move(event, contact);

    this.#contacts.delete(pointerId);
    // A system cancels a touch that it has found to be a palm or a gesture of its own.
    const isDropped = this.#contacts.size > 0 || (contact.isTouch && type !== 'pointerup');
    if (isDropped) return this.#options.onProgress();
    contact.stroke.lift();
    this.#options.onStroke(contact.stroke);
  }

  #press(event: PointerEvent): void {
    // On a Mac, a click with Control is a right click.
    if (event.button !== 0 || event.ctrlKey || this.#options.isLocked()) return;
    const isTouch = event.pointerType === 'touch';
    if (isTouch) {
      const isTaken = [...this.#contacts.values()].some((other) => !other.isTouch || other.stroke.hasMoved);
      if (isTaken || event.timeStamp - this.#penSeenAt < PALM_MS) return;
    } else {
      this.cancel();
    }
    // A pointer that a script has made up cannot be captured.
    if (event.isTrusted) this.#surface.element.setPointerCapture(event.pointerId);
    const contact = { stroke: new Stroke(), isTouch };
    this.#contacts.set(event.pointerId, contact);
    // This comes first, as a typed name gives way to the stroke, and the scale may change with that.
    this.#options.onProgress();
    this.#move(event, contact);
  }

  #move(event: PointerEvent, contact: Contact): void {
    // It is missing on a page that is not secure.
    const steps = event.getCoalescedEvents?.() ?? [];
    for (const step of steps.length ? steps : [event]) this.#extend(contact, step);
    if (contact.stroke.hasMoved) {
      this.cancel();
      this.#contacts.set(event.pointerId, contact);
    }
    this.#options.onProgress();
  }

  /** As on paper, the line stops at the edge, and starts again where the pointer comes back. */
  #extend(contact: Contact, event: PointerEvent): void {
    const point = this.#surface.locate(event);
    const staysOutside = point.isOutside && contact.isOutside;
    if (staysOutside || isNaN(point.x)) return;
    contact.stroke.extend(point, (event.pointerType === 'pen' && event.pressure) || PLAIN_PRESSURE);
    contact.isOutside = point.isOutside;
    if (point.isOutside) contact.stroke.lift();
  }
}

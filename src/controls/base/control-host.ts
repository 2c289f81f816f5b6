// What a collaborator may ask of the element that it works for.
import type { ReactiveElement } from '@lit/reactive-element';
import type { catchUp } from './silent-edits.js';

/** A method that brings the view, the form value and the validity up to date. A symbol keeps it off the public API. */
export const syncNow: unique symbol = Symbol();

export interface ControlHost extends ReactiveElement {
  readonly name: string;
  readonly form: HTMLFormElement | null;
  /** @internal */
  [syncNow](): void;
  /** @internal */
  [catchUp]?(): unknown;
}

/** Call this after any change of state. A form may read the control at once, so it cannot wait for Lit's update. */
export function refresh(host: ControlHost): void {
  // An element that is being upgraded syncs once, as it connects, and not for each of its attributes.
  if (host.hasUpdated || !host.isConnected) host[syncNow]();
  host.requestUpdate();
}

/** Whether it is disabled by its own attribute or by a fieldset. */
export function isDisabled(host: Element): boolean {
  return host.matches(':disabled');
}

/** Fires an event as a native control does: it bubbles, and only `input` leaves a shadow root. */
export function emit(host: Element, type: string): void {
  host.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }));
}

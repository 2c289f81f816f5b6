import type { MessagesByPath } from '../controller/form-controller.js';
import type { Model } from '../model/access.js';
import type { Outcome } from '../messages/sections/replies.js';

export type LumeoChangeEvent<T = Model> = CustomEvent<{ name: string; value: unknown; model: T }>;

export type LumeoSubmitEvent<T = Model> = CustomEvent<{ model: T; submitter: HTMLElement | null }>;

export type LumeoInvalidSubmitEvent<T = Model> = CustomEvent<{ model: T; errors: MessagesByPath }>;

export type LumeoValidSubmitEvent<T = Model> = CustomEvent<{
  /** The schema's output, where there is one. */
  model: T;
  formData: FormData;
  submitter: HTMLElement | null;
  /** Takes the submit over. The form is busy until the promise settles, and reads a `Response` as a server's reply. */
  respondWith(outcome: unknown): void;
}>;

/** How many bytes of an upload have left, and of how many. */
export type LumeoSubmitProgressEvent = CustomEvent<{ loaded: number; total: number }>;

export type LumeoSubmitSuccessEvent<T = Model> = CustomEvent<{ model: T; response?: Response; body: unknown }>;

export type LumeoSubmitErrorEvent<T = Model> = CustomEvent<{
  /** After `unknown`, the server may have acted on the values. */
  outcome: Exclude<Outcome, 'accepted'>;
  model: T;
  response?: Response;
  body: unknown;
  errors: MessagesByPath;
  /** What was thrown, if no reply came. */
  error: unknown;
}>;

/** The names of the step that is showing, and of the one that is about to. */
export type LumeoStepChangeEvent = CustomEvent<{ from: string; to: string }>;

export interface LumeoEventMap {
  'lumeo-change': LumeoChangeEvent;
  'lumeo-submit': LumeoSubmitEvent;
  'lumeo-invalid-submit': LumeoInvalidSubmitEvent;
  'lumeo-valid-submit': LumeoValidSubmitEvent;
  'lumeo-submit-progress': LumeoSubmitProgressEvent;
  'lumeo-submit-success': LumeoSubmitSuccessEvent;
  'lumeo-submit-error': LumeoSubmitErrorEvent;
  'lumeo-step-change': LumeoStepChangeEvent;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges the events into the platform's map
  interface GlobalEventHandlersEventMap extends LumeoEventMap {}
}

/** Returns false if a listener cancelled the event. */
export function emit<Type extends keyof LumeoEventMap>(
  target: Element,
  type: Type,
  detail: LumeoEventMap[Type]['detail'],
  cancelable = false,
): boolean {
  return target.dispatchEvent(new CustomEvent(type, { detail, cancelable, bubbles: true, composed: true }));
}

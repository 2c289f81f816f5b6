// `min`, `max` and `step`, by HTML's rules for the `time` and `datetime-local` inputs.
import { reportMistake } from '../../element/mistakes.js';
import { MINUTE, SECOND } from './time.js';

/** All in milliseconds. */
export interface TimeLimits {
  /** It is infinite if there is no such limit, as is `max`. */
  min: number;
  max: number;
  /** With `any` it is 1, which every value fits. */
  step: number;
  /** Where the steps are counted from. */
  base: number;
}

/** Gives NaN for text that it does not take. */
type ToMs = (text: string) => number;

const NUMBER = /^(\d+|\d*\.\d+)(e[-+]?\d+)?$/i;

/** NaN for text that is no step. */
function stepToMs(text: string): number {
  if (text.toLowerCase() === 'any') return 1;
  const ms = NUMBER.test(text) ? +text * SECOND : NaN;
  return ms > 0 && ms < Infinity ? Math.max(1, Math.round(ms)) : NaN;
}

export function readLimits(host: Element, toMs: ToMs): TimeLimits {
  const read = (name: string, convert = toMs): number | undefined => {
    const ms = convert(host.getAttribute(name) ?? '');
    return Number.isNaN(ms) ? undefined : ms;
  };
  const min = read('min');
  return {
    min: min ?? -Infinity,
    max: read('max') ?? Infinity,
    step: read('step', stepToMs) ?? MINUTE,
    base: min ?? read('value') ?? 0,
  };
}

/** Tells the author of a limit that will be ignored. `shape` is how to write one. */
export function checkLimit(host: Element, name: string, text: string | null, toMs: ToMs, shape: string): void {
  if (!text) return;
  if (name === 'step' && !stepToMs(text)) {
    reportMistake(host, `step="${text}" is no step. Give seconds, such as 900, or "any".`);
  } else if ((name === 'min' || name === 'max') && Number.isNaN(toMs(text))) {
    reportMistake(host, `${name}="${text}" cannot be read. Write it as ${shape}.`);
  }
}

/** How far a moment lies after the step before it. */
export function pastStep(ms: number, { step, base }: TimeLimits): number {
  const rest = (ms - base) % step;
  return rest < 0 ? rest + step : rest;
}

/** Whether the steps fall between whole minutes, so that every time is written with its seconds. */
export function countsSeconds({ step, base }: TimeLimits): boolean {
  return step > 1 && !!(step % MINUTE || base % MINUTE);
}

/** The moment on a step that is nearest to this one, and between the limits if any is. */
export function nearestAllowed(ms: number, limits: TimeLimits): number {
  const { min, max, step } = limits;
  const within = Math.max(min, Math.min(ms, max));
  const past = pastStep(within, limits);
  const before = within - past;
  const prefersNext = before < min || (past * 2 >= step && before + step <= max);
  return prefersNext ? before + step : before;
}

import { nearestAllowed, pastStep, type TimeLimits } from './time-limits.js';
import { DAY, HOUR, MINUTE } from './time.js';

/** A list has about this many rows at most, which is enough for every quarter of an hour. */
const MOST_ROWS = 100;
const ROUND_INTERVALS = [1, 5, 10, 15, 30, 60].map((minutes) => minutes * MINUTE);
/** An afternoon shows which clock is in use. */
const EXAMPLE = 14.5 * HOUR;

/** The stretches of a day in which some time is allowed. Limits that run past midnight give two, the evening first. */
export function spansOf(limits: TimeLimits): TimeLimits[] {
  const { min, max } = limits;
  const span = (from: number, to: number): TimeLimits => {
    const start = Math.max(from, 0);
    const past = pastStep(start, limits);
    return { ...limits, min: past ? start - past + limits.step : start, max: Math.min(to, DAY - 1) };
  };
  const spans = min > max ? [span(min, DAY), span(0, max)] : [span(min, max)];
  return spans.filter((each) => each.min <= each.max);
}

export function isAllowed(ms: number, spans: TimeLimits[]): boolean {
  return spans.some((span) => ms >= span.min && ms <= span.max && !pastStep(ms, span));
}

/** An allowed time to show in a message. */
export function exampleTime(spans: TimeLimits[], near = EXAMPLE): number {
  const times = spans.map((span) => nearestAllowed(near, span));
  return times.sort((a, b) => Math.abs(a - near) - Math.abs(b - near))[0] ?? near;
}

/** The times to offer: every step if there are few, and otherwise a choice of them, at round times if it can be. */
export function listTimes(spans: TimeLimits[]): number[] {
  const length = spans.reduce((sum, { min, max }) => sum + max - min, 0);
  return spans.flatMap((span) => {
    const { min, max, step } = span;
    const least = Math.max(1, Math.ceil(length / MOST_ROWS / step)) * step;
    const round = least > step ? ROUND_INTERVALS.find((each) => each >= least && each % step === 0) : undefined;
    const interval = round ?? least;
    const start = round && !pastStep(0, span) ? min - (min % round) : min;
    const times = [min];
    for (let time = start + interval; time <= max; time += interval) times.push(time);
    return times;
  });
}

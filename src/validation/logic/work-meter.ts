import type { Run } from '../../expressions/operators.js';
import { hasParts } from '../../model/compare.js';

/** A step is one value read. Raising the limit of entries raises this too. */
const FEWEST_STEPS_ALLOWED = 5_000_000;
const STEPS_PER_ENTRY = 50;
const CHARACTERS_PER_STEP = 16;
/** Going over a text that is in memory already is cheaper than keeping a copy of it. */
const COMPARED_CHARACTERS_PER_STEP = 256;
/** Looking a path up in a schema takes far longer than reading a value. */
const STEPS_PER_PATH = 10;
/** Putting expressions in order may compare each with every other, so only 2,000 of them fit. */
const STEPS_PER_EXPRESSION = 2500;

export class TooMuchWork extends Error {}

/** The poster chooses the number of rows and the length of texts, and so how long the logic would take. */
export class WorkMeter {
  #stepsLeft: number;
  #longestList = 0;
  #longestText = 0;

  constructor(entriesAllowed = 0) {
    this.#stepsLeft = Math.max(FEWEST_STEPS_ALLOWED, entriesAllowed * STEPS_PER_ENTRY);
  }

  /**
   * Counts a part's work, and keeps its result while the rows that it reads stay the same. So a sum over a list is
   * worked out once, and not for each row. The model may change meanwhile, but never in what the expression reads.
   */
  wrap(run: Run, framesRead: number[]): Run {
    let latest: { frames: unknown[]; result: unknown } | undefined;
    return (frames) => {
      if (!latest || framesRead.some((frame) => latest!.frames[frame] !== frames[frame])) {
        latest = { result: run(frames), frames: [...frames] };
      }
      this.#countRead(latest.result);
      return latest.result;
    };
  }

  startEvaluation(): void {
    this.#longestList = 0;
    this.#longestText = 0;
  }

  /** Counts a value that is copied into the model, with all its parts. */
  countCopy(value: unknown): void {
    this.#spend(typeof value === 'string' ? value.length / CHARACTERS_PER_STEP : 1);
    if (hasParts(value)) for (const part of Object.values(value)) this.countCopy(part);
  }

  countPaths(count: number): void {
    this.#spend(count * STEPS_PER_PATH);
  }

  /** Counts expressions that have to be read only because of what was posted, as in a deep tree. */
  countExpressions(count: number): void {
    this.#spend(count * STEPS_PER_EXPRESSION);
  }

  #countRead(value: unknown): void {
    const pairsBefore = this.#longestList * this.#longestText;
    if (typeof value === 'string') this.#longestText = Math.max(this.#longestText, value.length);
    if (Array.isArray(value)) this.#longestList = Math.max(this.#longestList, value.length);
    // `includes`, `min` and `max` may go over one long text for each item of a list.
    const newPairs = this.#longestList * this.#longestText - pairsBefore;
    const characters = typeof value === 'string' ? value.length : 0;
    this.#spend(1 + characters / CHARACTERS_PER_STEP + newPairs / COMPARED_CHARACTERS_PER_STEP);
    if (Array.isArray(value)) for (const item of value) this.#countRead(item);
  }

  #spend(steps: number): void {
    this.#stepsLeft -= steps;
    if (this.#stepsLeft < 0) throw new TooMuchWork();
  }
}

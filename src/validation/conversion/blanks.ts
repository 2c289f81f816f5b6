// A control that is left blank holds `''`, `null`, `false` or `[]`. If its schema refuses that, but takes `null` or no
// key, the question is unanswered. Only the schema knows what it refuses, so each blank has spellings to try in turn.
import { getAt } from '../../model/access.js';
import { hasParts, isBlank } from '../../model/compare.js';
import { joinPath, lineage, toPath } from '../../model/path.js';
import { allows, containersFor, shapesAt, typesIn, type Shape } from '../shapes/shape.js';
import { LEFT_OUT, mapParts } from './map-parts.js';

/** A blank, an unticked box, or an object with nothing but those in it. A row is an answer: someone has added it. */
export function isLeftBlank(value: unknown, seen?: Set<unknown>): boolean {
  if (!hasParts(value) || Array.isArray(value)) return isBlank(value) || value === false;
  seen ??= new Set();
  if (seen.has(value)) return false;
  seen.add(value);
  return Object.values(value).every((part) => isLeftBlank(part, seen));
}

const isAnswer = (value: unknown): boolean => !hasParts(value) && !isLeftBlank(value);

function takesEmptyText({ kind, options, takes }: Shape): boolean {
  return options ? options.includes('') : kind === 'string' && (!takes || takes(''));
}

/** Whether a control for one of these types could hold this blank. Any other is a value of the wrong kind. */
function fits(blank: unknown, types: Shape[]): boolean {
  if (hasParts(blank)) return containersFor(blank, types).length > 0;
  return blank !== false || allows(types, 'boolean');
}

/**
 * What to give the schema for a blank, in order. The last stands if it refuses them all.
 * `isHollow` is for a group all of whose fields have been left out.
 */
function spellingsOf(blank: unknown, shapes: Shape[], isSeenAsIs: boolean, isHollow: boolean): unknown[] {
  const types = typesIn(shapes);
  const isKnown = types.length > 0;
  if (isKnown && (!fits(blank, types) || (blank === null && allows(shapes, 'null')))) return [blank];
  const others: unknown[] = [];
  if (blank !== null && (!isKnown || allows(shapes, 'null'))) others.push(null);
  if (!isKnown || allows(shapes, 'undefined')) others.push(LEFT_OUT);
  // In the end, the errors of the blank itself say best what to enter.
  if (!isKnown) return [blank, ...others, blank];
  if (others.length && hasParts(blank)) return [isHollow ? others.at(-1) : blank, ...others, blank];

  const isSurelyRefused = isSeenAsIs && (blank === null || (blank === '' && !types.some(takesEmptyText)));
  if (!isSurelyRefused) return [blank, ...others];
  if (others.length) return others;
  // A schema that coerces makes 0 or 1970 of a blank, but nothing of `undefined`.
  return [types.some(({ kind, isDateObject }) => kind === 'number' || isDateObject) ? undefined : blank];
}

/** What `Number`, `BigInt`, `Date` and `String` make of a blank. */
function isCoercedBlank(output: unknown): boolean {
  if (output instanceof Date) return !output.getTime();
  return output === 0 || output === 0n || Number.isNaN(output) || output === 'null';
}

/** A default must not bring back a tick or a row that the person has taken away. */
function isTickedByDefault(held: unknown, output: unknown): boolean {
  if (held === false) return output === true;
  return Array.isArray(held) && !held.length && Array.isArray(output) && output.length > 0;
}

interface Blank {
  path: string;
  held: unknown;
  spellings: unknown[];
  /** The schema says that it takes `null`, so what it makes of that is meant. */
  isNullable: boolean;
  /** The schema says what type it is. */
  isKnown: boolean;
}

/** The blanks of one model, each with the spelling that is being tried. */
export class Blanks {
  readonly #model: unknown;
  readonly #shapes: Shape[];
  /** By path, how many spellings have been refused. */
  readonly #refusals = new Map<string, number>();
  /** By path, what stands for a blank that the schema turned into an answer. */
  readonly #forced = new Map<string, unknown>();
  #found: Blank[] = [];

  constructor(model: unknown, shapes: Shape[]) {
    this.#model = model;
    this.#shapes = shapes;
  }

  /** The model with the spellings whose turn it is. */
  spell(): unknown {
    this.#found = [];
    return this.#spell(this.#model, this.#shapes, '', true, new Set());
  }

  /** Moves on from the spellings that these errors are about. Says whether that leaves anything new to try. */
  noteErrors(errorPaths: string[]): boolean {
    const open = this.#found.filter((blank) => this.#turnOf(blank) < blank.spellings.length - 1);
    if (!open.length) return false;
    const openByPath = new Map(open.map((blank) => [toPath(blank.path), blank]));
    // A group waits until its fields have run out of spellings. Without types, that would take too many runs.
    const refused = new Set(
      errorPaths.flatMap((errorPath) =>
        lineage(errorPath)
          .flatMap((path) => openByPath.get(path) ?? [])
          .filter(({ isKnown }, stepsOut) => !isKnown || stepsOut === 0),
      ),
    );
    for (const blank of refused) this.#refusals.set(blank.path, this.#turnOf(blank) + 1);
    return refused.size > 0;
  }

  /** Moves on from each spelling that has become an answer which nobody gave. Says whether there was one. */
  noteOutput(output: unknown): boolean {
    const forcedBefore = this.#forced.size;
    for (const blank of this.#found) {
      const { path, held, spellings, isNullable } = blank;
      const spelling = spellings[this.#turnOf(blank)];
      const result = getAt(output, path);
      if (isTickedByDefault(held, result)) this.#forced.set(path, held);
      const mayBeCoerced = typeof spelling === 'string' || (spelling === null && !isNullable);
      if (!mayBeCoerced || !isCoercedBlank(result)) continue;
      const noText = isNullable ? null : undefined;
      this.#forced.set(path, result === 'null' ? '' : noText);
    }
    return this.#forced.size > forcedBefore;
  }

  #turnOf({ path, spellings }: Blank): number {
    return Math.min(this.#refusals.get(path) ?? 0, spellings.length - 1);
  }

  #spell(held: unknown, shapes: Shape[], path: string, isParentSeenAsIs: boolean, seen: Set<unknown>): unknown {
    if (held === undefined || seen.has(held)) return held;
    if (this.#forced.has(path)) return this.#forced.get(path);
    const isSeenAsIs = isParentSeenAsIs && !shapes.some(({ convertsItself }) => convertsItself);
    let value = held;
    if (hasParts(held)) {
      const containers = containersFor(held, shapes);
      seen.add(held);
      value = mapParts(held, (part, step) =>
        isAnswer(part) ? part : this.#spell(part, shapesAt(containers, step), joinPath(path, step), isSeenAsIs, seen),
      );
    }
    if (!path || !isLeftBlank(held)) return value;
    const spellings = spellingsOf(value, shapes, isSeenAsIs, value !== held && !Object.keys(value as object).length);
    const blank = { path, held, spellings, isNullable: allows(shapes, 'null'), isKnown: shapes.length > 0 };
    this.#found.push(blank);
    return blank.spellings[this.#turnOf(blank)];
  }
}

// Only a schema knows which blanks it refuses, so each blank of a model has spellings that are tried in turn.
import { childOf } from '../../model/access.js';
import { hasParts } from '../../model/compare.js';
import type { Segment } from '../../model/path.js';
import { allows, containersFor, shapesAt, typesIn, type Shape } from '../shapes/shape.js';
import { isLeftBlank, spellingsOf } from './blank-spellings.js';
import { mapParts } from './map-parts.js';

const isAnswer = (value: unknown): boolean => !hasParts(value) && !isLeftBlank(value);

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
  held: unknown;
  spellings: unknown[];
  /** The schema says that it takes `null`, so what it makes of that is meant. */
  isNullable: boolean;
  /** The schema says what type it is. */
  isKnown: boolean;
}

/** A blank, or a group or a list that may have some in it. A tree of these spares a large model its paths as text. */
interface Place {
  parts?: Map<string, Place>;
  blank?: Blank;
  /** How many of the blank's spellings have been refused. */
  refusals: number;
  /** What stands for a blank that the schema turned into an answer. */
  forced?: { value: unknown };
}

const spellingAt = ({ blank, refusals }: Place): unknown =>
  blank!.spellings[Math.min(refusals, blank!.spellings.length - 1)];

const hasMoreSpellings = ({ blank, refusals, forced }: Place): boolean =>
  !!blank && !forced && refusals < blank.spellings.length - 1;

function partOf(place: Place, step: Segment): Place {
  const [parts, key] = [(place.parts ??= new Map()), `${step}`];
  if (!parts.has(key)) parts.set(key, { refusals: 0 });
  return parts.get(key)!;
}

/** A schema that lists its keys has no rule for any other, so a blank there has nothing to try. */
function isExtraKey(containers: Shape[], step: Segment): boolean {
  return containers.length > 0 && containers.every(({ keys }) => keys && !keys.includes(`${step}`));
}

/** What one pass over a model remembers. */
interface Pass {
  seen: Set<unknown>;
  blankGroups: Map<unknown, boolean>;
}

function spell(held: unknown, shapes: Shape[], place: Place, isParentSeenAsIs: boolean, pass: Pass): unknown {
  const { seen, blankGroups } = pass;
  if (held === undefined || seen.has(held)) return held;
  if (place.forced) return place.forced.value;
  const isWholeModel = !seen.size;
  const isSeenAsIs = isParentSeenAsIs && !shapes.some(({ convertsItself }) => convertsItself);
  let value = held;
  if (hasParts(held)) {
    const containers = containersFor(held, shapes);
    seen.add(held);
    value = mapParts(held, (part, step) => {
      if (isAnswer(part)) return part;
      const partShapes = shapesAt(containers, step);
      if (!typesIn(partShapes).length && isExtraKey(containers, step)) return part;
      return spell(part, partShapes, partOf(place, step), isSeenAsIs, pass);
    });
  }
  if (isWholeModel || !isLeftBlank(held, blankGroups)) return value;
  const spellings = spellingsOf(value, shapes, isSeenAsIs, value !== held && !Object.keys(value as object).length);
  place.blank = { held, spellings, isNullable: allows(shapes, 'null'), isKnown: typesIn(shapes).length > 0 };
  return spellingAt(place);
}

/** What to give in place of a blank that has become an answer which nobody gave. */
function correctionFor(place: Place, output: unknown): Place['forced'] {
  const { held, isNullable } = place.blank!;
  if (isTickedByDefault(held, output)) return { value: held };
  const spelling = spellingAt(place);
  const mayBeCoerced = typeof spelling === 'string' || (spelling === null && !isNullable);
  if (!mayBeCoerced || !isCoercedBlank(output)) return undefined;
  if (output === 'null') return { value: '' };
  return { value: isNullable ? null : undefined };
}

/** Says whether it found anything to correct. */
function correct(place: Place, output: unknown): boolean {
  if (place.forced) return false;
  if (place.blank) place.forced = correctionFor(place, output);
  let isCorrected = !!place.forced;
  for (const [key, part] of place.parts ?? []) isCorrected = correct(part, childOf(output, key)) || isCorrected;
  return isCorrected;
}

/** The blanks of one model, each with the spelling that is being tried. */
export class Blanks {
  readonly #model: unknown;
  readonly #shapes: Shape[];
  readonly #root: Place = { refusals: 0 };

  constructor(model: unknown, shapes: Shape[]) {
    this.#model = model;
    this.#shapes = shapes;
  }

  /** The model with the spellings whose turn it is. */
  spell(): unknown {
    return spell(this.#model, this.#shapes, this.#root, true, { seen: new Set(), blankGroups: new Map() });
  }

  /** Moves on from the spellings that these errors are about. Says whether that leaves anything new to try. */
  noteErrors(errorPaths: string[][]): boolean {
    const refused = new Set(
      errorPaths.flatMap((keys) => {
        let place: Place | undefined = this.#root;
        const around = keys.flatMap((key) => (place = place?.parts?.get(key)) ?? []).filter(hasMoreSpellings);
        // A group waits until its fields have run out of spellings. Without types, that would take too many runs.
        return around.filter((each) => each === around.at(-1) || !each.blank!.isKnown);
      }),
    );
    for (const place of refused) place.refusals++;
    return refused.size > 0;
  }

  /** Moves on from each spelling that has become an answer which nobody gave. Says whether there was one. */
  noteOutput(output: unknown): boolean {
    return correct(this.#root, output);
  }
}

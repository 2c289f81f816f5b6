// A control that is left blank holds `''`, `null`, `false` or `[]`. If its schema refuses that, but takes `null` or no
// key, the question is unanswered.
import { hasParts, isBlank, isRecord } from '../../model/compare.js';
import { allows, containersFor, typesIn, type Shape } from '../shapes/shape.js';
import { LEFT_OUT } from './map-parts.js';

/** A blank, an unticked box, or an object with nothing but those in it. A row is an answer: someone has added it. */
export function isLeftBlank(value: unknown, knownGroups?: Map<unknown, boolean>): boolean {
  if (!isRecord(value)) return isBlank(value) || value === false;
  const known = knownGroups ?? new Map<unknown, boolean>();
  if (!known.has(value)) {
    // Set first, so that a cycle comes to an end.
    known.set(value, false);
    known.set(
      value,
      Object.values(value).every((part) => isLeftBlank(part, known)),
    );
  }
  return known.get(value)!;
}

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
export function spellingsOf(blank: unknown, shapes: Shape[], isSeenAsIs: boolean, isHollow: boolean): unknown[] {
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

// Faults of a value that is missing, of the wrong type, or not one of the listed ones.
import { sayGenerated } from '../../../messages/sections/generated.js';
import type { Phrase } from '../catalogue-finding.js';
import { editedTypes } from '../json-types.js';
import { faultOf, type Failure, type Fault } from './fault.js';
import { series, valueName } from './phrases.js';
import { childPath, flatsAt, flatsOfProperty, type Visit } from './visit.js';
import { WORDS_OF_TYPE } from '../type-words.js';

/** A longer list would bury the message. */
const MAX_LISTED_CHOICES = 10;
export const SAMPLE_CHOICES = 3;

function kindName(type: string): Phrase {
  return ({ locale }) => sayGenerated(WORDS_OF_TYPE[type].kind, locale);
}

export function missingFaults(visit: Visit, missingKey: string): Fault[] {
  const flats = flatsOfProperty(flatsAt(visit), missingKey);
  if (flats.some(({ isServerFilled }) => isServerFilled)) return [];
  const key = flats.some((flat) => flat.enum) ? 'requiredChoice' : 'required';
  return [{ ...faultOf({ visit, keyword: 'required' }, key, {}, childPath(visit, missingKey)), missingKey }];
}

export function typeFault(failure: Failure, allowed: string[]): Fault {
  const types = editedTypes({ types: [...new Set(allowed)] });
  if (types.length > 1) return faultOf(failure, 'severalKinds', { values: series(types.map(kindName)) });
  return faultOf(failure, types.length ? WORDS_OF_TYPE[types[0]].message : 'empty');
}

export function choiceFault(failure: Failure, allowed: unknown[]): Fault {
  const choices = [...new Set(allowed)].filter((value) => value !== null && value !== '');
  if (!choices.length) return faultOf(failure, 'empty');
  if (choices.length === 1 && choices[0] === true) return faultOf(failure, 'requiredTick');

  const flats = flatsAt(failure.visit);
  const isLong = choices.length > MAX_LISTED_CHOICES;
  const names = series((isLong ? choices.slice(0, SAMPLE_CHOICES) : choices).map((value) => valueName(flats, value)));
  if (choices.length === 1) return faultOf(failure, 'equal', { other: names });
  return faultOf(failure, isLong ? 'oneOfMany' : 'oneOf', { values: names });
}

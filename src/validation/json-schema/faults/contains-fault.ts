// Explains `contains`, `minContains` and `maxContains`.
import { wordFinding } from '../../../messages/finding.js';
import type { Phrase } from '../catalogue-finding.js';
import { constantsOf } from '../constants.js';
import { flatten } from '../flatten.js';
import type { Schema } from '../schema.js';
import { faultOf, type Explainer, type Failure, type Fault } from './fault.js';
import { either, propertyName, series, valueName } from './phrases.js';
import { SAMPLE_CHOICES } from './value-faults.js';
import { enter, flatsAt, flatsOfProperty, type Visit } from './visit.js';

function choicesName(schema: Schema, flats: Schema[]): Phrase | undefined {
  const names = constantsOf(schema)?.map((value) => valueName([flatten(schema), ...flats], value));
  return names?.length ? either(names.slice(0, SAMPLE_CHOICES)) : undefined;
}

/** Describes an item by the values that its properties must have, as in "Role: Owner". */
function propertiesName(item: Visit, itemFlats: Schema[]): Phrase | undefined {
  const names = Object.entries(flatten(item.schema).properties ?? {}).map(([key, property]): Phrase | undefined => {
    const choices = choicesName(property, flatsOfProperty(itemFlats, key));
    return choices && ((wording) => `${propertyName(item, key)(wording)}: ${choices(wording)}`);
  });
  return names.length && names.every((name) => !!name) ? series(names) : undefined;
}

export function containsFault(failure: Failure, explainer: Explainer): Fault {
  const { visit, keyword } = failure;
  const wanted = visit.schema.contains!;
  const count = (visit.schema[keyword === 'contains' ? 'minContains' : keyword] ?? 1) as number;
  const itemAt = (index: number): Visit => enter(visit, 'contains', wanted, index);
  const itemFlats = flatsAt(visit).flatMap(({ items }) => (items ? [flatten(items)] : []));
  const choices = choicesName(wanted, itemFlats);
  const { title, description } = flatten(wanted);
  const what = choices ?? title ?? description ?? propertiesName(itemAt(0), itemFlats);
  const isTooMany = keyword === 'maxContains';
  if (choices && count === 1 && !isTooMany) return faultOf(failure, 'mustInclude', { what });
  if (what) return faultOf(failure, isTooMany ? 'maxLike' : 'minLike', { count, what });

  // With no words for the wanted item, the items that are there have to show what it is.
  const firstFaults = (visit.value as unknown[]).map((_, index) => explainer.faultsAt(itemAt(index)).at(0));
  if (isTooMany) {
    const position = firstFaults.findLastIndex((fault) => !fault) + 1;
    return faultOf(failure, 'tooManyAlike', { count, position });
  }
  const fault = firstFaults.find(Boolean);
  if (!fault) return faultOf(failure, 'minItems', { count });
  const rule: Phrase = (wording) => wordFinding(fault, wording);
  return faultOf(failure, 'minMeeting', { count, rule });
}

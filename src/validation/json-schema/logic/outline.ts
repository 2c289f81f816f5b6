// The logic of a schema as far as it can be known with no values, so that a cycle is found before any post comes.
import type { Segment } from '../../../model/path.js';
import type { Declarations } from '../../logic/declarations.js';
import type { LogicField } from '../../logic/logic-field.js';
import { planLogic, refuseCycles, type NamesOf } from '../../logic/plan.js';
import { warnOfUnknownNames } from '../../logic/unknown-names.js';
import { flatten } from '../flatten.js';
import { stepOfKey } from '../key-steps.js';
import type { Schema } from '../schema.js';
import { EXPRESSION_KEYWORDS, holdsLogic, logicOf } from './keywords.js';
import { conditionalBranches } from './part-schemas.js';

/** A few definitions that each use the next twice have millions of paths. */
const MOST_REPEATS = 2000;

export interface OutlinedField extends LogicField {
  /** The branches that it lies in. */
  branches: Visit[];
}

interface Visit {
  schema: Schema;
  pointer: string;
  steps: Segment[];
  branches: Visit[];
  ancestors: Schema[];
}

function* visitsUnder({ schema, pointer, steps, branches, ancestors }: Visit): Generator<Visit> {
  const flat = flatten(schema);
  const { properties = {}, prefixItems, items, unions = [] } = flat;
  const around = { steps, branches, ancestors: [...ancestors, schema] };
  for (const [key, part] of Object.entries(properties)) {
    const [keyword, step] = prefixItems ? ['prefixItems', Number(key)] : ['properties', stepOfKey(key)];
    yield { ...around, schema: part, pointer: `${pointer}/${keyword}/${key}`, steps: [...steps, step] };
  }
  if (items && !prefixItems) yield { ...around, schema: items, pointer: `${pointer}/items`, steps: [...steps, '*'] };
  for (const branch of [...conditionalBranches(flat), ...unions.flat()]) {
    const visit: Visit = { ...around, schema: branch, pointer };
    visit.branches = [...branches, visit];
    yield visit;
  }
}

/** The fields that have logic, in every branch. A schema that contains itself is followed two levels down. */
export function outlineLogic(root: Schema): OutlinedField[] {
  const fields: OutlinedField[] = [];
  const seen = new Set<Schema>();
  let repeats = 0;
  const visits: Visit[] = [{ schema: root, pointer: '#', steps: [], branches: [], ancestors: [] }];
  // The list grows during the loop.
  for (const visit of visits) {
    const { schema, pointer, steps, branches, ancestors } = visit;
    if (ancestors.filter((ancestor) => ancestor === schema).length > 1) continue;
    if (seen.has(schema) && ++repeats > MOST_REPEATS) continue;
    seen.add(schema);
    const logic = steps.length && logicOf(flatten(schema));
    if (logic) fields.push({ name: pointer, steps, logic, keywords: EXPRESSION_KEYWORDS, branches });
    for (const next of visitsUnder(visit)) if (holdsLogic(next.schema)) visits.push(next);
  }
  return fields;
}

/** Throws for a cycle, unless it needs branches that may never apply together. Warns of unknown names. */
export function checkOutline(fields: OutlinedField[], declared: Declarations): void {
  const namesOf: NamesOf = () => ({ has: (pattern) => declared.has(pattern) });
  const plan = planLogic(fields, namesOf);
  const inCycles = new Set<LogicField>([...plan.cycles.keys()].map(({ field }) => field));
  const suspects = fields.filter((field) => inCycles.has(field));
  for (const branches of new Set(suspects.map((field) => field.branches))) {
    const together = suspects.filter((field) => field.branches.every((branch) => branches.includes(branch)));
    refuseCycles(planLogic(together, namesOf));
  }
  warnOfUnknownNames(plan.order, {}, declared);
}

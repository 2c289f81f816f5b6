import { isEqual } from '../model/compare.js';
import type { Binding } from './binding.js';
import type { FieldTable } from './field-table.js';
import type { Field } from './field.js';
import type { FormState } from './form-state.js';

interface BindingChanges {
  added: Binding[];
  /** The fields whose bindings have another path now. */
  moved: Field[];
  staying: Field[];
  gone: Field[];
}

/** The bindings of the one part of a form that has changed, as they were and as they are. */
export interface ChangedBindings {
  before: readonly Binding[];
  after: readonly Binding[];
}

const pathsOf = (items: readonly { path: string }[]): string[] => items.map(({ path }) => path).filter(Boolean);

function diffBindings(fields: FieldTable, bindings: readonly Binding[], before: readonly Field[]): BindingChanges {
  const present = new Set(bindings);
  const gone = before.filter(({ binding }) => !present.has(binding!));
  const changes: BindingChanges = { added: [], moved: [], staying: [], gone };
  for (const binding of bindings) {
    const field = fields.of(binding);
    if (!field) changes.added.push(binding);
    else if (field.path === binding.path) changes.staying.push(field);
    else changes.moved.push(field);
  }
  return changes;
}

/** Makes the field for a new binding, and fills its control if the model has a value for it. */
function adopt({ fields, values, saved }: FormState, binding: Binding): Field {
  const { path } = binding;
  const field = fields.add(binding);
  const given = path ? values.valueFor(path) : undefined;
  const byDefault = binding.readDefault();
  // A control that arrives with something typed or set in it keeps that.
  const takesValue = given !== undefined && isEqual(binding.read(), byDefault);
  if (takesValue) binding.write(given);
  const unwritten = given === undefined ? byDefault : given;
  const shown = takesValue ? binding.read() : unwritten;
  // A value that a script has set ahead of its control is an edit, and no initial value.
  const waiting = path ? fields.get(path) : undefined;
  const wasSet = waiting?.origin && waiting.isDirty;
  field.setInitial(wasSet ? (waiting.initial ?? byDefault) : shown);
  saved.noteArrival(field, { given, shown, byDefault });
  return field;
}

/**
 * Takes the full list of a form's bindings, whenever controls may have come, gone or been renamed.
 * Gives the paths of the lists whose rows have moved or gone.
 */
export function bindControls(state: FormState, bindings: readonly Binding[], part?: ChangedBindings): string[] {
  const { fields } = state;
  const before = part?.before.flatMap((binding) => fields.of(binding) ?? []) ?? fields.bound;
  const { added, moved, staying, gone } = diffBindings(fields, part?.after ?? bindings, before);
  if (!gone.length && !added.length && !moved.length) {
    fields.setOrder(bindings);
    state.sync(part && staying);
    return [];
  }

  const moves = moved.map(({ path, binding }): [string, string] => [path, binding!.path]);
  const leaving = new Set([...gone, ...moved]);
  const keptPaths = (): string[] => pathsOf(fields.bound.filter((field) => !leaving.has(field)));
  const lists = leaving.size ? state.values.rearrange(pathsOf(gone), moves, keptPaths(), pathsOf(added)) : [];
  for (const field of leaving) fields.vacate(field);
  for (const field of gone) {
    state.asyncChecks?.dropCheck(field);
    fields.remove(field);
  }
  const arrivals = [...moved, ...added.map((binding) => adopt(state, binding))];
  for (const field of arrivals) fields.place(field, field.binding!.path);
  fields.setOrder(bindings);

  for (const path of [...pathsOf(gone), ...moves.flat()]) state.recheckDependents(path);
  state.readControls(arrivals, { force: true });
  state.readControls(staying);
  for (const list of new Set(lists)) state.trackKey(list);
  if (part) state.runValidatorForMoves();
  else state.runValidator();
  return lists;
}

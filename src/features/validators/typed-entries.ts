// What a post cannot say by itself, and the schema needs: the zone of a time, and that a Yes or No was left open.
import type { FormState } from '../../controller/form-state.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import { replaceEntries, type FieldEntries } from '../../form/submit/field-entries.js';
import { parsePath } from '../../model/path.js';
import { convertDateText, LOCAL_DATE_TIME } from '../../validation/conversion/dates.js';
import { allows, shapesIn, type Shape } from '../../validation/shapes/shape.js';

function entryFor(value: string | null, shapes: Shape[]): string | undefined {
  if (value === null) return allows(shapes, 'boolean') ? '' : undefined;
  const converted = convertDateText(value, shapes, true);
  const text = converted instanceof Date ? converted.toJSON() : converted;
  return LOCAL_DATE_TIME.test(text) ? undefined : text;
}

function typedEntries({ validatorRules, fields, values }: FormState): FieldEntries {
  const entries: FieldEntries = new Map();
  const shapes = validatorRules?.session?.shapes;
  if (!shapes?.length) return entries;
  for (const field of fields.bound) {
    const value = field.binding!.read();
    if (value !== null && !(typeof value === 'string' && LOCAL_DATE_TIME.test(value))) continue;
    const entry = entryFor(value, shapesIn(values.current, shapes, parsePath(field.path)));
    if (entry !== undefined) entries.set(field, [entry]);
  }
  return entries;
}

export function postTypedEntries(scope: FormScope, signal: AbortSignal): void {
  replaceEntries(scope, signal, () => typedEntries(scope.state));
}

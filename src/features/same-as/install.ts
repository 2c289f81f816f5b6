import type { Field } from '../../controller/field.js';
import { runMarkupChecks } from '../../controller/markup-checks.js';
import { reportMistake } from '../../element/mistakes.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import { wordBrokenRule } from '../../form/binding/markup-rules.js';
import { useInEveryForm, type FormFeature } from '../../form/form-feature.js';
import { nameOf } from '../../messages/field-name.js';
import type { Finding } from '../../messages/finding.js';
import { isEqual } from '../../model/compare.js';

function compare(binding: ControlBinding, value: unknown, sameAs: string): Finding | undefined {
  const { container, controls, state } = binding;
  const field = binding.field!;
  const other = state.fields.get(sameAs);
  if (controls.every(({ willValidate }) => willValidate === false)) return undefined;
  if (other?.binding) {
    if (other.disabled || isEqual(value, other.value)) return undefined;
    return wordBrokenRule(binding, { rule: 'same-as', key: 'sameAs', params: { other: nameOf(sameAs, field) } });
  }
  // The other field may be still to come, until someone has used this one.
  if ((field.edited || state.fields.areRevealed) && !state.values.isRetired(sameAs)) {
    reportMistake(
      container!.element,
      `same-as="${sameAs}" names no field. Give the name of a control in the same form.`,
    );
  }
  return undefined;
}

function createFeature(): FormFeature {
  /** For each path, the fields whose `same-as` names it. */
  const comparers = new Map<string, Set<Field>>();
  return {
    name: 'same-as',
    checkValue(found, binding, value) {
      const { sameAs } = binding.options;
      if (!sameAs) return found;
      comparers.set(sameAs, (comparers.get(sameAs) ?? new Set()).add(binding.field!));
      return found ?? compare(binding, value, sameAs);
    },
    recheckDependents: (path) => comparers.get(path)?.forEach(runMarkupChecks),
    afterScan() {
      for (const fields of comparers.values()) for (const field of fields) if (!field.binding) fields.delete(field);
    },
  };
}

/** Makes `same-as` work on every field. */
export function installSameAs(): void {
  useInEveryForm('same-as', createFeature);
}

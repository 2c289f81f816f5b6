import type { ChildChoices } from '../base/choice/child-choices.js';
import { ChoiceType } from '../base/choice/choice-type.js';
import type { ControlHost } from '../base/control-host.js';
import type { Entries } from '../base/value/entries.js';
import { FormValue } from '../base/value/form-value.js';
import type { OptionObjects } from '../base/value/option-objects.js';
import { readValues, writeValues } from '../base/value/saved-values.js';

type SelectHost = ControlHost & { readonly multiple: boolean; readonly defaultValue: string };

/** As in HTML, a single select starts on its first option, unless a placeholder stands there. */
function defaultValues(host: SelectHost, choices: ChildChoices): string[] {
  if (host.hasAttribute('value')) return host.multiple && !host.defaultValue ? [] : [host.defaultValue];
  const selected = choices.defaultValues;
  if (host.multiple) return selected;
  if (selected.length || host.hasAttribute('placeholder')) return selected.slice(-1);
  const first = choices.all.find(({ disabled }) => !disabled);
  return first ? [first.value] : [];
}

/** As in HTML, a disabled option is not posted. A placeholder is posted as an option with an empty value would be. */
function postedValues(host: SelectHost, choices: ChildChoices, values: string[]): Entries {
  const enabled = values.filter((value) => !choices.find(value)?.disabled);
  if (host.multiple) return enabled;
  if (!values.length && host.hasAttribute('placeholder')) return '';
  return enabled[0] ?? null;
}

/** The chosen values of a select, as keys. A value needs no option, since that may come later. */
export function createSelectValue(
  host: SelectHost,
  choices: ChildChoices,
  objects: OptionObjects,
): FormValue<string[]> {
  const type = new ChoiceType();
  const toModel = (key = ''): unknown =>
    objects.objectFor(key) ?? type.toModel(key, !key && (objects.areExpected || choices.hasObjects));
  return new FormValue<string[]>(
    host,
    {
      toModel: (values) => (host.multiple ? values.map(toModel) : toModel(values[0])),
      fromModel(model) {
        type.note(model);
        return objects.toKeys(model);
      },
      toEntries: (values) => postedValues(host, choices, values),
      toState: writeValues,
      fromState: readValues,
    },
    {
      getDefault: () => defaultValues(host, choices),
      // Options that were replaced a moment ago may have taken the choice with them, and reading them notices that.
      takeSilentEdit: () => choices.all,
      // Among several values, '' means nothing unless an option has it.
      resolve: (values) =>
        host.multiple ? [...new Set(values)].filter((value) => value || choices.find('')) : values.slice(0, 1),
    },
  );
}

/** Adds or removes some values. The result is in the order of the options, after any values that have none. */
export function toggleValues(chosen: string[], toggled: string[], isOn: boolean, choices: ChildChoices): string[] {
  const wanted = new Set(chosen);
  for (const value of toggled) {
    if (isOn) wanted.add(value);
    else wanted.delete(value);
  }
  const withoutOption = [...wanted].filter((value) => !choices.find(value));
  const withOption = new Set(choices.all.map(({ value }) => value).filter((value) => wanted.has(value)));
  return [...withoutOption, ...withOption];
}

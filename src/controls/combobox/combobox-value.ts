import { ChoiceType } from '../base/choice/choice-type.js';
import type { ControlHost } from '../base/control-host.js';
import type { TextEntry } from '../base/text/text-entry.js';
import { FormValue } from '../base/value/form-value.js';
import type { ComboboxChoices } from './combobox-choices.js';

type ComboboxHost = ControlHost & { readonly freeText: boolean; readonly defaultValue: string };

export interface ComboboxValue {
  /** An option's value, free text, or `''`. */
  value: string;
  /** After Back, the text that was in the box: the option's label, or typing that matched none. */
  restoredText?: string;
}

function readState(state: string): ComboboxValue {
  const saved = new URLSearchParams(state);
  // Autofill gives a bare value.
  return { value: saved.get('value') ?? state, restoredText: saved.get('text') ?? undefined };
}

/** The value of a combobox. While there is typed text, that decides it. */
export function createComboboxValue(
  host: ComboboxHost,
  choices: ComboboxChoices,
  entry: TextEntry,
): FormValue<ComboboxValue> {
  const type = new ChoiceType();
  return new FormValue<ComboboxValue>(
    host,
    {
      toModel: ({ value }) => type.toModel(value),
      fromModel: (model) => ({ value: type.fromModel(model)[0] ?? '' }),
      toEntries: ({ value }) => value,
      toState: ({ value }) => new URLSearchParams({ value, text: entry.input.value }).toString(),
      fromState: readState,
    },
    {
      getDefault() {
        if (host.hasAttribute('value')) return { value: host.defaultValue };
        return { value: choices.all.findLast(({ isDefault }) => isDefault)?.value ?? '' };
      },
      resolve(held) {
        const { typed } = entry;
        if (typed === undefined) return held;
        return { value: choices.match(typed)?.value ?? (host.freeText ? typed : '') };
      },
      onReplace(given) {
        entry.discard();
        if (!given?.restoredText) return;
        if (given.value) choices.restore(given.value, given.restoredText);
        else entry.typed = given.restoredText;
      },
    },
  );
}

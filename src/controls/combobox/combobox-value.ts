import { isRecord } from '../../model/compare.js';
import type { Model } from '../../model/access.js';
import { ChoiceType } from '../base/choice/choice-type.js';
import type { ControlHost } from '../base/control-host.js';
import type { TextEntry } from '../base/text/text-entry.js';
import { FormValue } from '../base/value/form-value.js';
import type { OptionObjects } from '../base/value/option-objects.js';
import type { ComboboxChoices } from './combobox-choices.js';

type ComboboxHost = ControlHost & { readonly freeText: boolean; readonly defaultValue: string };

export interface ComboboxValue {
  /** An option's value or key, free text, or `''`. */
  value: string;
  /** The object of the option that was picked. A loaded option is gone with the next answer, so it is kept here. */
  object?: Model;
  /** Text that is typed stays text, even if it spells a key. */
  isFreeText?: boolean;
  /** After Back, the text that was in the box: the option's label, or typing that matched none. */
  restoredText?: string;
}

/** The object that a combobox's value stands for, if any. */
export function objectOf({ value, isFreeText }: ComboboxValue, objects: OptionObjects): Model | undefined {
  return isFreeText ? undefined : objects.objectFor(value);
}

/** The options of `loadOptions` are not there after Back, so an object is saved with its key. */
function writeState({ value, isFreeText }: ComboboxValue, text: string, object?: Model): string {
  const saved = new URLSearchParams({ value, text });
  if (isFreeText) saved.set('free', '');
  try {
    if (object) saved.set('object', JSON.stringify(object));
  } catch {
    // An object that JSON cannot carry comes back as its key.
  }
  return saved.toString();
}

function readState(state: string): ComboboxValue {
  const saved = new URLSearchParams(state);
  const value = saved.get('value');
  // Autofill gives a bare value.
  if (value === null) return { value: state };
  const object: unknown = JSON.parse(saved.get('object') ?? 'null');
  return {
    value,
    object: isRecord(object) ? object : undefined,
    isFreeText: saved.has('free'),
    restoredText: saved.get('text') ?? undefined,
  };
}

/** The value of a combobox. While there is typed text, that decides it. */
export function createComboboxValue(
  host: ComboboxHost,
  choices: ComboboxChoices,
  entry: TextEntry,
  objects: OptionObjects,
): FormValue<ComboboxValue> {
  const type = new ChoiceType();
  return new FormValue<ComboboxValue>(
    host,
    {
      toModel: (held) =>
        objectOf(held, objects) ??
        type.toModel(held.value, !held.value && (objects.areExpected || choices.children.hasObjects)),
      fromModel(model) {
        type.note(model);
        return { value: objects.toKeys(model)[0] ?? '' };
      },
      toEntries: ({ value }) => value,
      toState: (held) =>
        writeState(held, entry.input.value, choices.children.find(held.value) ? undefined : objectOf(held, objects)),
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
        const match = choices.match(typed);
        if (match) return { value: match.value, object: match.object };
        return host.freeText ? { value: typed, isFreeText: true } : { value: '' };
      },
      takeSilentEdit: () => entry.takeSilentEdit(),
      onReplace(given) {
        entry.discard();
        if (!given?.restoredText) return;
        if (given.value) choices.restore(given.value, given.restoredText, given.object);
        else entry.typed = given.restoredText;
      },
    },
  );
}

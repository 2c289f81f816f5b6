import { defaultModelValue, modelValue } from '../../element/control-protocol.js';
import { ChoiceGroup } from '../base/group/group-options.js';

/**
 * Any number of choices from the `<lumeo-checkbox>` or `<lumeo-switch>` elements inside it.
 *
 * @tag lumeo-checkbox-group
 * @slot - The options, each with a `value` and no `name`.
 * @csspart base - The box around the options.
 * @cssstate invalid - Shown as invalid, by its own `invalid` or by its field.
 * @fires {Event} input - When the user toggles an option.
 * @fires {Event} change - After `input`.
 */
export class LumeoCheckboxGroup extends ChoiceGroup {
  protected readonly optionTags: string = 'lumeo-checkbox,lumeo-switch';

  /** The values of the ticked options. */
  get value(): string[] {
    return this.chosen;
  }

  set value(values: readonly (string | number | boolean)[] | null | undefined) {
    this.assign(values);
  }

  /** @internal */
  get [modelValue](): unknown {
    return this.choices.toModel(this.chosen);
  }

  /** @internal */
  set [modelValue](values: unknown) {
    this.assign(values);
  }

  /** @internal */
  get [defaultModelValue](): unknown {
    return this.choices.toModel(this.defaults);
  }

  protected override afterToggle(toggled: { value: string; checked: boolean }): string[] {
    const others = (this.choices.texts ?? this.defaults).filter((text) => text !== toggled.value);
    return toggled.checked ? [...others, toggled.value] : others;
  }
}

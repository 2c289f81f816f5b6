import { create, setAttribute, setText } from '../../element/create.js';
import { intlLocales } from '../../messages/language-tag.js';
import type { ChildChoices } from '../base/choice/child-choices.js';
import { createChoiceBox, type ChoiceBox } from '../base/choice/choice-box.js';
import { ChosenLabels } from '../base/choice/chosen-labels.js';
import { isDisabled } from '../base/control-host.js';
import type { OptionObjects } from '../base/value/option-objects.js';

type SelectHost = HTMLElement & { readonly placeholder: string; readonly readOnly: boolean };

/** The closed box of a select, which shows the chosen labels or the placeholder. */
export class SelectView {
  readonly #text = create('span');
  readonly parts: ChoiceBox = createChoiceBox(create('div', { part: 'control' }, this.#text));

  readonly #host: SelectHost;
  readonly #labels: ChosenLabels;

  constructor(host: SelectHost, choices: ChildChoices, objects: OptionObjects) {
    this.#host = host;
    this.#labels = new ChosenLabels((value) => choices.find(value), objects);
    host.addEventListener('click', (event) => {
      // A label's click lands on the host itself. So does that of `click()`, which moves no focus.
      if (event.isTrusted && event.composedPath()[0] === host) host.focus();
    });
  }

  /** The labels of some of the values that are shown. */
  nameOf(values: string[], locale: string): string {
    return new Intl.ListFormat(intlLocales(locale)).format(values.map((value) => this.#labels.get(value)));
  }

  show(values: string[], locale: string): void {
    const { control } = this.parts;
    const host = this.#host;
    const disabled = isDisabled(host);
    setAttribute(control, 'tabindex', !disabled && '0');
    setAttribute(control, 'aria-disabled', disabled ? 'true' : host.ariaDisabled);
    setAttribute(control, 'aria-readonly', host.readOnly && 'true');

    const labels = this.#labels.update(values).filter(Boolean);
    const text =
      labels.length > 1 ? new Intl.ListFormat(intlLocales(locale), { style: 'narrow' }).format(labels) : labels[0];
    setText(this.#text, text ?? host.placeholder);
    setAttribute(this.#text, 'part', values.some(Boolean) ? 'value' : 'placeholder');
  }
}

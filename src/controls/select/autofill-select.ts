import { css, type CSSResult, type ReactiveController } from '@lit/reactive-element';
import { create, setAttribute } from '../../element/create.js';
import type { ChildChoices } from '../base/choice/child-choices.js';
import type { Choice } from '../base/choice/choices.js';
import { isDisabled, type ControlHost } from '../base/control-host.js';
import type { Wording } from '../base/wording.js';

type SelectHost = ControlHost & {
  readonly autocomplete: string;
  readonly multiple: boolean;
  readonly readOnly: boolean;
};

export interface AutofillSelectOptions {
  /** The native select is added to it. */
  box: HTMLElement;
  choices: ChildChoices;
  wording: Wording;
  getValue(): string | undefined;
  onFill(value: string): void;
}

/** Without `autocomplete`, a browser goes by words like these to find the lists of an address or a card. */
const FILLED_NAMES = /country|county|state|province|region|prefecture|city|town|month|year|exp|card/i;
/** No address or card needs more, and a table with a country in each row must not pay for a copy of each list. */
const MOST_BY_NAME = 20;
const MOST_OPTIONS = 1000;

/** The selects on the page that have a native one only because of their names. */
const chosenByName = new Set<AutofillSelect>();

/** Some browsers fill only what is rendered. */
export const autofillSelectStyles: CSSResult = css`
  .box > select {
    position: absolute;
    inset-inline-start: 0;
    width: 1px;
    height: 1px;
    padding: 0;
    border: 0;
    clip-path: inset(50%);
    pointer-events: none;
  }
`;

/** Browsers fill only native controls, so a select that one might fill has an unseen `<select>` with the same options. */
export class AutofillSelect implements ReactiveController {
  readonly #host: SelectHost;
  readonly #options: AutofillSelectOptions;
  #select?: HTMLSelectElement;
  #copied?: Choice[];

  constructor(host: SelectHost, options: AutofillSelectOptions) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
  }

  /** Call this from `updateAria`: it goes by the label too, and need not keep up with each option that is added. */
  update(): void {
    if (this.#isWanted() && this.#options.choices.all.length <= MOST_OPTIONS) return this.#show();
    this.#select?.remove();
    this.#select = this.#copied = undefined;
  }

  hostDisconnected(): void {
    chosenByName.delete(this);
  }

  handleEvent(event: Event): void {
    // The host fires its own events, once it has the value.
    event.stopPropagation();
    const { value, selectedIndex } = this.#select!;
    if (selectedIndex >= 0) this.#options.onFill(value);
  }

  #isWanted(): boolean {
    const host = this.#host;
    const { wording } = this.#options;
    chosenByName.delete(this);
    if (!host.isConnected || host.multiple || host.readOnly) return false;
    if (host.autocomplete) return host.autocomplete.toLowerCase() !== 'off';
    if (chosenByName.size >= MOST_BY_NAME || !FILLED_NAMES.test(`${host.name} ${wording.label}`)) return false;
    chosenByName.add(this);
    return true;
  }

  #show(): void {
    const host = this.#host;
    const { choices, wording, getValue } = this.#options;
    const select = (this.#select ??= this.#build());
    if (this.#copied !== choices.all) {
      this.#copied = choices.all;
      const offered = choices.all.filter(({ value, disabled, hidden }) => value && !disabled && !hidden);
      select.replaceChildren(new Option('', ''), ...offered.map(({ label, value }) => new Option(label, value)));
    }
    setAttribute(select, 'name', host.name || null);
    setAttribute(select, 'autocomplete', host.autocomplete || null);
    setAttribute(select, 'aria-label', wording.label);
    select.disabled = isDisabled(host);
    // Writing the same value would tell the browser that a script has replaced what it filled in.
    const value = getValue() ?? '';
    if (select.value !== value) select.value = value;
  }

  #build(): HTMLSelectElement {
    const select = create('select', { tabindex: '-1', 'aria-hidden': 'true' });
    for (const type of ['input', 'change']) select.addEventListener(type, this);
    return this.#options.box.appendChild(select);
  }
}

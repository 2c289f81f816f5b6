import type { CSSResultGroup, PropertyValues } from '@lit/reactive-element';
import { defaultModelValue, modelValue } from '../../../element/control-protocol.js';
import { create, setAttribute, setText } from '../../../element/create.js';
import { sayPicker } from '../../../messages/sections/pickers.js';
import { PopupControl } from '../popup/popup-controller.js';
import { ChoiceType } from './choice-type.js';
import { choiceStyles } from './choice.styles.js';
import { ChildChoices, findChoice, type Choice } from './choices.js';
import { Listbox } from './listbox.js';

/** What a select and a combobox share: options, a value that needs none of them, and a list to pick from. */
export abstract class ChoiceControl extends PopupControl {
  static override styles: CSSResultGroup = [PopupControl.styles, choiceStyles];

  /** The values given by the user or by script. Until there are some, the control follows its default. */
  protected given?: string[];
  protected list?: Listbox;

  readonly #children = new ChildChoices(this, () => this.refresh());
  readonly #type = new ChoiceType();
  readonly #status = create('span', { role: 'status' });
  #notice?: HTMLElement;
  /** The labels of the chosen options, which may leave the list while they are still the value. */
  #labels = new Map<string, string>();

  /** The chosen option's value, or `''`. A value that no option has is kept, shown and sent. */
  get value(): string {
    return this.chosen[0] ?? '';
  }

  set value(value: string | number | null | undefined) {
    this.give([value ?? ''].flat().map(String));
  }

  /** @internal */
  get [modelValue](): unknown {
    return this.#toModel(this.chosen);
  }

  /** @internal */
  set [modelValue](value: unknown) {
    this.#type.learn(value);
    this.give([value ?? ''].flat().map(String));
  }

  /** @internal */
  get [defaultModelValue](): unknown {
    return this.#toModel(this.defaults);
  }

  /** @internal */
  formResetCallback(): void {
    this.closePopup();
    this.give(undefined);
  }

  protected get choices(): Choice[] {
    return this.#children.all;
  }

  protected get takesMany(): boolean {
    return false;
  }

  protected get chosen(): string[] {
    const values = this.given ?? this.defaults;
    return this.takesMany ? [...new Set(values)].filter((value) => value || this.choiceFor('')) : values.slice(0, 1);
  }

  protected get defaults(): string[] {
    if (this.hasAttribute('value')) return this.takesMany && !this.defaultValue ? [] : [this.defaultValue];
    const values = this.choices.filter(({ isDefault }) => isDefault).map(({ value }) => value);
    return this.takesMany ? values : values.slice(-1);
  }

  /** The options to list now. */
  protected get listed(): Choice[] {
    return this.choices.filter(({ hidden }) => !hidden);
  }

  /** What the popup says in place of options, or beside them. */
  protected get notice(): 'optionsLoading' | 'optionsFailed' | undefined {
    return undefined;
  }

  protected give(values: string[] | undefined): void {
    this.given = values;
    this.refresh();
  }

  protected choiceFor(value: string): Choice | undefined {
    return findChoice(this.choices, value);
  }

  protected labelsOf(values: string[]): string[] {
    const labels = values.map((value) => this.choiceFor(value)?.label ?? this.#labels.get(value) ?? value);
    this.#labels = new Map(values.map((value, index) => [value, labels[index]]));
    return labels;
  }

  /** The user has picked an option. */
  protected abstract pick(choice: Choice): void;

  /** The row to make active in a list that is new or has changed, or -1 for none. */
  protected abstract startRow(choices: readonly Choice[]): number;

  protected openPopup(): void {
    this.control.focus();
    this.list = new Listbox(this.control, (choice) => this.pick(choice));
    this.createPopup(true).element.append(this.list.element, (this.#notice = create('div', { part: 'notice' })));
    this.showList();
  }

  protected override closePopup(): void {
    this.list?.release();
    this.list = this.#notice = undefined;
    super.closePopup();
    this.showList();
  }

  /** Brings the open list up to date. One whose options are the same keeps its active row and its scroll position. */
  protected showList(): void {
    const { list, control, locale } = this;
    let status = '';
    if (list) {
      const { listed } = this;
      const { active, choices, isSteered } = list;
      const isNew = listed.length !== choices.length || listed.some((choice, index) => choice !== choices[index]);
      if (isNew || !listed.length) list.show(listed);
      list.mark(this.chosen);
      list.element.ariaLabel = this.spokenName;
      setAttribute(list.element, 'aria-multiselectable', this.takesMany && 'true');

      const notice = this.notice ?? (listed.length ? undefined : 'noOptions');
      status = sayPicker(notice ?? 'optionCount', locale, { count: listed.length });
      const isResized = isNew || this.#notice!.textContent !== (notice ? status : '');
      setText(this.#notice!, notice && status);
      this.#notice!.hidden = !notice;
      if (isResized) this.popup!.fit();
      if (isNew) {
        const kept = isSteered ? listed.findIndex(({ value }) => value === active?.value) : -1;
        const row = kept < 0 ? this.startRow(listed) : kept;
        list.isSteered = kept >= 0;
        if (row >= 0) list.moveTo(row);
      }
    }
    const isExpanded = !!list?.choices.length;
    setAttribute(control, 'aria-expanded', `${isExpanded}`);
    setAttribute(control, 'aria-controls', isExpanded && 'list');
    setText(this.#status, status);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    const { box, control } = this;
    control.role = 'combobox';
    box.append(control, create('span', { part: 'icon', class: 'chevron' }), this.#status);
    box.onmousedown = ({ target }) => target === control;
    box.onclick = ({ target }) => {
      if (!this.popup) this.showPicker();
      else if (!(target instanceof HTMLInputElement)) this.closePopup();
    };
    root.addEventListener('keydown', () => this.popup?.element.classList.add('steered'));
    root.addEventListener('pointermove', () => this.list?.isSteered || this.popup?.element.classList.remove('steered'));
    return root;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.showList();
  }

  protected override expose(): void {
    super.expose();
    // Only a native control is said to be valid without this.
    this.control.ariaInvalid ??= 'false';
  }

  #toModel(values: string[]): unknown {
    return this.takesMany ? values.map((value) => this.#type.restore(value)) : this.#type.restore(values[0]);
  }
}

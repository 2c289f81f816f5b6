import { languageOf } from '../../element/language.js';
import type { ChoiceList } from '../base/choice/choice-list.js';
import type { Choice } from '../base/choice/choices.js';
import type { Listbox } from '../base/choice/listbox.js';
import { TypeAhead } from './type-ahead.js';

const OPENING_KEYS = ['ArrowDown', 'ArrowUp', 'Enter', ' ', 'F4'];

interface SelectHost extends Element {
  readonly multiple: boolean;
  readonly clearable: boolean;
}

export interface SelectActions {
  /** The options that the list has, or would have if it were open. */
  getListed(): Choice[];
  /** The keys of the chosen options. */
  getChosen(): string[];
  pick(choice: Choice): void;
  toggle(values: string[], isOn: boolean): void;
  clear(): void;
}

/** The keyboard of a select. Each method gives whether the key is used up. */
export class SelectKeys {
  readonly #host: SelectHost;
  readonly #list: ChoiceList;
  readonly #actions: SelectActions;
  readonly #typeAhead = new TypeAhead();

  constructor(host: SelectHost, list: ChoiceList, actions: SelectActions) {
    this.#host = host;
    this.#list = list;
    this.#actions = actions;
  }

  handle(event: KeyboardEvent): boolean {
    const { key, altKey, ctrlKey, metaKey } = event;
    // AltGr, which types letters, is Ctrl with Alt on Windows.
    if (metaKey || (ctrlKey && !altKey)) return key === 'a' && this.#toggleAll();
    if (key.length === 1 && (key !== ' ' || this.#typeAhead.isUnderWay(event))) return this.#search(event);
    if (key !== 'Shift') this.#typeAhead.stop();

    if (this.#host.clearable && (key === 'Delete' || key === 'Backspace')) {
      this.#actions.clear();
      return true;
    }
    if (key === 'Home' || key === 'End') {
      this.#list.open()?.steerTo(key === 'End' ? Infinity : 0);
      return true;
    }
    const { listbox } = this.#list;
    return listbox ? this.#handleInList(event, listbox) : this.#open(key);
  }

  #open(key: string): boolean {
    if (!OPENING_KEYS.includes(key)) return false;
    const listbox = this.#list.open();
    if (!listbox?.active) listbox?.moveTo(0);
    return true;
  }

  #handleInList({ key, altKey }: KeyboardEvent, listbox: Listbox): boolean {
    const isLeaving = key === 'Tab' || (altKey && key === 'ArrowUp');
    if (!isLeaving && key !== 'Enter' && key !== ' ') return listbox.steer(key);
    // Leaving takes only a row that the keys have led to, and not one that the pointer happens to rest on.
    const takesActiveRow = !isLeaving || (listbox.isSteered && !this.#host.multiple);
    if (listbox.active && takesActiveRow) this.#actions.pick(listbox.active);
    else this.#list.close();
    return key !== 'Tab';
  }

  #toggleAll(): boolean {
    const { listbox } = this.#list;
    if (!listbox || !this.#host.multiple) return false;
    const all = listbox.choices.filter(({ disabled }) => !disabled).map(({ value }) => value);
    const chosen = new Set(this.#actions.getChosen());
    this.#actions.toggle(all, !all.every((value) => chosen.has(value)));
    return true;
  }

  /** A closed single select takes the match at once, as a native one does. */
  #search(event: KeyboardEvent): boolean {
    const listbox = this.#host.multiple ? this.#list.open() : this.#list.listbox;
    const choices = listbox?.choices ?? this.#actions.getListed();
    const [chosen] = this.#actions.getChosen();
    const current = choices.findIndex((choice) => (listbox ? choice === listbox.active : choice.value === chosen));
    const found = this.#typeAhead.find(event, choices, current, languageOf(this.#host));
    if (found < 0) return true;
    if (listbox) listbox.steerTo(found);
    else this.#actions.pick(choices[found]);
    return true;
  }
}

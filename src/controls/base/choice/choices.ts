import { fold } from '../text/fold.js';

/** An option that is given as data. */
export interface OptionData {
  value: string | number;
  /** What is shown and searched. The default is the value. */
  label?: string;
  /** A heading over this option and its neighbours with the same one. */
  group?: string;
  disabled?: boolean;
}

export interface Choice extends OptionData {
  value: string;
  label: string;
  hidden?: boolean;
  isDefault?: boolean;
  element?: HTMLElement;
  folded?: string;
}

export const foldedLabel = (choice: Choice): string => (choice.folded ??= fold(choice.label));

const indexes = new WeakMap<Choice[], Map<string, Choice>>();

/** The first choice with a value. Thousands may be chosen, so this must not search. */
export function findChoice(choices: Choice[], value: string): Choice | undefined {
  if (!indexes.has(choices))
    indexes.set(choices, new Map(choices.map((each) => [each.value, each] as const).reverse()));
  return indexes.get(choices)!.get(value);
}

export function toChoice(option: string | OptionData): Choice {
  const data = typeof option === 'object' ? option : { value: option };
  const { value, label = value, group, disabled } = data;
  return { value: `${value}`, label: `${label}`, group, disabled };
}

/** Goes by attributes alone, so that an item need not be upgraded yet. */
function readChoice(element: HTMLElement): Choice {
  const text = element.textContent.replace(/[ \t\n\f\r]+/g, ' ').trim();
  const group = element.closest('optgroup');
  return {
    element,
    value: element.getAttribute('value') ?? text,
    label: element.getAttribute('label') || text,
    group: group?.label,
    disabled: element.hasAttribute('disabled') || group?.disabled,
    hidden: !!(element.hidden || group?.hidden),
    isDefault: element.hasAttribute('selected'),
  };
}

/** The options among an element's descendants. They are read when they are first needed after a change. */
export class ChildChoices {
  readonly #host: Element;
  readonly #observer: MutationObserver;
  readonly #onChange: () => void;
  #choices?: Choice[];

  constructor(host: Element, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
    this.#observer = new MutationObserver((records) => this.#note(records));
    this.#observer.observe(host, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ['value', 'label', 'disabled', 'selected', 'hidden'],
    });
  }

  get all(): Choice[] {
    this.#note(this.#observer.takeRecords());
    return (this.#choices ??= [...this.#host.querySelectorAll<HTMLElement>('option,lumeo-select-item')].map(
      readChoice,
    ));
  }

  #note(records: MutationRecord[]): void {
    if (records.every(({ target, attributeName }) => attributeName && target === this.#host)) return;
    this.#choices = undefined;
    this.#onChange();
  }
}

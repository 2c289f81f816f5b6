import { refresh, type ControlHost } from '../control-host.js';
import { findChoice, type Choice } from './choices.js';
import { optionText } from './option-text.js';

/** Goes by attributes alone, so that an item need not be upgraded yet. */
function readChoice(element: HTMLElement): Choice {
  const text = optionText(element);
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

/** The options among a control's descendants. They are read when they are first needed after a change. */
export class ChildChoices {
  readonly #host: ControlHost;
  readonly #observer = new MutationObserver((records) => this.#noteChanges(records));
  #choices?: Choice[];

  constructor(host: ControlHost) {
    this.#host = host;
    this.#observer.observe(host, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ['value', 'label', 'disabled', 'selected', 'hidden'],
    });
  }

  get all(): Choice[] {
    this.#noteChanges(this.#observer.takeRecords());
    this.#choices ??= [...this.#host.querySelectorAll<HTMLElement>('option,lumeo-select-item')].map(readChoice);
    return this.#choices;
  }

  /** The values of the options that have the `selected` attribute. */
  get defaultValues(): string[] {
    return this.all.filter(({ isDefault }) => isDefault).map(({ value }) => value);
  }

  find(value: string): Choice | undefined {
    return findChoice(this.all, value);
  }

  #noteChanges(records: MutationRecord[]): void {
    const isAboutHostOnly = records.every(({ target, attributeName }) => attributeName && target === this.#host);
    if (isAboutHostOnly) return;
    this.#choices = undefined;
    refresh(this.#host);
  }
}

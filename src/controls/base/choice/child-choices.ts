import { reportMistake } from '../../../element/mistakes.js';
import { keyOf } from '../../../element/option-key.js';
import { selectAll } from '../../../element/selecting.js';
import { isRecord } from '../../../model/compare.js';
import { refresh, type ControlHost } from '../control-host.js';
import { findChoice, type Choice } from './choices.js';
import { HAS_OBJECT, IS_SUBCLASS, optionText } from './option-text.js';

/** Goes by attributes for all but an object, so that an item need not be upgraded yet. */
function readChoice(element: HTMLElement & { value?: unknown }, host: Element): Choice {
  const written = element.getAttribute('value');
  if (written === '[object Object]') {
    reportMistake(host, 'An object was turned into text. Give it to the value property of a <lumeo-select-item>.');
  }
  const object = written === null && isRecord(element.value) ? element.value : undefined;
  const text = optionText(element);
  const group = element.closest('optgroup');
  return {
    element,
    value: object ? keyOf(object, host) || text : (written ?? text),
    object,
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
      attributeFilter: ['value', 'label', 'disabled', 'selected', 'hidden', 'value-key', HAS_OBJECT, IS_SUBCLASS],
    });
  }

  get all(): Choice[] {
    this.#noteChanges(this.#observer.takeRecords());
    this.#choices ??= selectAll<HTMLElement>(this.#host, 'option,lumeo-select-item').map((element) =>
      readChoice(element, this.#host),
    );
    return this.#choices;
  }

  /** The values of the options that have the `selected` attribute. */
  get defaultValues(): string[] {
    return this.all.filter(({ isDefault }) => isDefault).map(({ value }) => value);
  }

  get hasObjects(): boolean {
    return this.all.some(({ object }) => object);
  }

  find(value: string): Choice | undefined {
    return findChoice(this.all, value);
  }

  #noteChanges(records: MutationRecord[]): void {
    const isAboutHostOnly = ({ target, attributeName }: MutationRecord): boolean =>
      !!attributeName && attributeName !== 'value-key' && target === this.#host;
    if (records.every(isAboutHostOnly)) return;
    this.#choices = undefined;
    refresh(this.#host);
  }
}

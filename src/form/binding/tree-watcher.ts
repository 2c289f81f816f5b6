import { isElement } from '../../element/any-window.js';
import { awaitDefinition } from '../../element/definitions.js';
import { closest } from '../../element/selecting.js';

const CONTROL_ATTRIBUTES = [
  'name',
  'type',
  'form',
  'disabled',
  'readonly',
  'multiple',
  'required',
  'pattern',
  'minlength',
  'maxlength',
  'min',
  'max',
  'step',
  // A morph strips what the server did not send.
  'novalidate',
  'action',
  'aria-invalid',
];

const mayHoldControls = ({ firstElementChild, localName }: Element): boolean =>
  !!firstElementChild || /-|^(input|select|textarea|button|option|form|slot)$/.test(localName);

const LABEL_PARTS = '[slot=label],[slot=help-text],lumeo-form-label,lumeo-form-description';

/** The elements at or in which a mutation may have changed the form. For a label, which any message may name, it gives nothing. */
function changedBy(record: MutationRecord, attributes: readonly string[]): Element[] | undefined {
  const { type, target, addedNodes, removedNodes } = record;
  if (type === 'attributes') return [target as Element];
  const element = isElement(target) ? target : target.parentElement;
  if (element && closest(element, LABEL_PARTS)) return undefined;
  const matters = (each: Element): boolean =>
    mayHoldControls(each) || attributes.some((name) => each.hasAttribute(name));
  return [...addedNodes, ...removedNodes].filter(isElement).filter(matters);
}

interface TreeListener {
  /** Without elements, anything may have changed. `parent` is the node that they have entered or left. */
  onChange(elements?: Element[], parent?: Node): void;
  /** A control has lost the attributes that describe it, as in a morph. */
  onAriaStripped(control: Node): void;
}

/** Calls back when the controls of a form may have changed. Text that changes beside them costs no search. */
export class TreeWatcher {
  readonly #listener: TreeListener;
  #observer?: MutationObserver;
  /** Those that features observe. */
  #moreAttributes: readonly string[] = [];

  constructor(listener: TreeListener) {
    this.#listener = listener;
  }

  watch(node: Node, moreAttributes: readonly string[]): void {
    this.#moreAttributes = moreAttributes;
    this.#observer ??= new MutationObserver((records) => this.#read(records));
    this.#observer.observe(node, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: [...CONTROL_ATTRIBUTES, ...moreAttributes],
    });
  }

  /** An element that is upgraded becomes a control without any mutation. */
  awaitDefinitions(tags: Iterable<string>, signal: AbortSignal): void {
    for (const tag of tags) awaitDefinition(tag, this.#listener.onChange, signal);
  }

  /** Deals now with the mutations that have not been delivered yet. */
  flush(): void {
    this.#read(this.skip());
  }

  /** Drops the mutations that have not been delivered yet, and gives them. */
  skip(): MutationRecord[] {
    return this.#observer?.takeRecords() ?? [];
  }

  stop(): void {
    this.#observer?.disconnect();
  }

  #read(records: MutationRecord[]): void {
    for (const record of records) {
      const control = record.target as Element;
      // A field sets `aria-invalid` all the time, and that must cost no search.
      if (record.attributeName !== 'aria-invalid') {
        const elements = changedBy(record, this.#moreAttributes);
        if (elements?.length !== 0) this.#listener.onChange(elements, record.attributeName ? undefined : control);
      } else if (!control.hasAttribute('aria-invalid') && 'validity' in control) {
        this.#listener.onAriaStripped(control);
        this.#listener.onChange([control]);
      }
    }
  }
}

import { isElement } from '../../element/any-window.js';
import { awaitDefinition } from '../../element/definitions.js';
import { closest } from '../../element/selecting.js';
import { isFormAssociated } from './control.js';
import { fieldElements } from './scope-member.js';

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

const mayHoldControls = (node: Node): boolean =>
  isElement(node) &&
  (!!node.firstElementChild || /-|^(input|select|textarea|button|option|form|slot)$/.test(node.localName));

const LABEL_PARTS = '[slot=label],[slot=help-text],lumeo-form-label,lumeo-form-description';

/** The elements at or in which a mutation may have changed controls. For a label, which any message may name, it gives nothing. */
function changedBy({ type, target, addedNodes, removedNodes }: MutationRecord): Element[] | undefined {
  if (type === 'attributes') return [target as Element];
  const element = isElement(target) ? target : target.parentElement;
  if (element && closest(element, LABEL_PARTS)) return undefined;
  const nodes = [...addedNodes, ...removedNodes].filter(mayHoldControls) as Element[];
  // A node that has left no longer shows which field or control it was in.
  const holder = nodes.length && removedNodes.length && element && holderAround(element);
  return holder ? [...nodes, holder] : nodes;
}

function holderAround(element: Element | null): Element | null {
  return !element || fieldElements.has(element) || isFormAssociated(element)
    ? element
    : holderAround(element.parentElement);
}

interface TreeListener {
  /** Without elements, anything may have changed. */
  onChange(elements?: Element[]): void;
  /** A control has lost the attributes that describe it, as in a morph. */
  onAriaStripped(control: Node): void;
}

/** Calls back when the controls of a form may have changed. Text that changes beside them costs no search. */
export class TreeWatcher {
  readonly #listener: TreeListener;
  #observer?: MutationObserver;

  constructor(listener: TreeListener) {
    this.#listener = listener;
  }

  watch(node: Node, moreAttributes: readonly string[]): void {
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
        const elements = changedBy(record);
        if (elements?.length !== 0) this.#listener.onChange(elements);
      } else if (!control.hasAttribute('aria-invalid') && 'validity' in control) {
        this.#listener.onAriaStripped(control);
        this.#listener.onChange([control]);
      }
    }
  }
}

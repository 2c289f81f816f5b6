import type { ReactiveElement } from '@lit/reactive-element';
import type { Description } from '../../../element/control-protocol.js';
import { setAttribute } from '../../../element/create.js';
import { followText } from '../../../element/follow-text.js';

/** These are copied to the inner element as they are. */
const COPIED = 'autocomplete current disabled expanded haspopup keyshortcuts pressed'.split(' ');
/** These are combined with what the field and the labels say. */
const COMBINED = 'label labelledby description describedby controls invalid required'.split(' ');

export const ARIA_ATTRIBUTES: string[] = [...COPIED, ...COMBINED].map((name) => `aria-${name}`);

/** The words in a node, without those of a control inside it or of a decoration. */
function textOf(node: Node, host: Element): string {
  if (node === host || (node as Element).ariaHidden === 'true') return '';
  return node.nodeType === Node.TEXT_NODE
    ? node.nodeValue!
    : [...node.childNodes].map((child) => textOf(child, host)).join('');
}

function textOfAll(nodes: readonly Node[] | null, host: Element): string {
  return (nodes ?? []).map((node) => textOf(node, host)).join(' ');
}

/**
 * Names and describes the inner element that takes focus, from the host's `aria-*` attributes, its field and its labels.
 * Ids do not cross a shadow root, but references to outer elements do.
 */
export class InnerAria {
  /** What the field around the host says about it. */
  field?: Description;
  /** The name that the inner element was last given. */
  name = '';

  readonly #host: ReactiveElement;
  #labels?: HTMLLabelElement[];
  /** The `aria-*` attributes that the author has ever set. Any other on the inner element is the control's own. */
  #authorAttributes?: Set<string>;

  constructor(host: ReactiveElement) {
    this.#host = host;
  }

  noteAttribute(name: string): void {
    if (!name.startsWith('aria-')) return;
    this.#authorAttributes ??= new Set();
    this.#authorAttributes.add(name);
  }

  /** Gives whether the label is new. */
  addLabel(label: HTMLLabelElement): boolean {
    this.#labels ??= [];
    const isNew = !this.#labels.includes(label);
    if (isNew) this.#labels.push(label);
    followText(label, this.#host);
    return isNew;
  }

  applyTo(control: Element): void {
    const host = this.#host;
    this.#labels = this.#labels?.filter((label) => label.control === host);
    const labels = this.#labels ?? [];
    const givenName = (this.#authorAttributes && host.ariaLabel) || this.field?.label;
    const name = givenName || textOfAll(labels, host).trim();
    let description = this.field?.description ?? '';

    // A reference to a label around the host would take the host's own name and value into the name.
    let labelledBy: readonly Element[] = givenName || host.closest('label') ? [] : labels;

    if (this.#authorAttributes) {
      for (const attribute of this.#authorAttributes) {
        if (COPIED.includes(attribute.slice(5))) setAttribute(control, attribute, host.getAttribute(attribute));
        if (attribute === 'aria-controls') control.ariaControlsElements = host.ariaControlsElements;
      }
      if (host.ariaLabelledByElements?.length) labelledBy = host.ariaLabelledByElements;
      // A reference would hide the field's description, so beside one the author's goes in as text.
      const describedBy = host.ariaDescribedByElements;
      control.ariaDescribedByElements = description ? null : describedBy;
      description = `${description} ${textOfAll(describedBy, host) || (host.ariaDescription ?? '')}`.trim();
    }

    if (labelledBy.length || control.hasAttribute('aria-labelledby')) {
      control.ariaLabelledByElements = labelledBy.length ? labelledBy : null;
    }
    setAttribute(control, 'aria-label', name || null);
    setAttribute(control, 'aria-description', description || null);
    this.name = name;
  }
}

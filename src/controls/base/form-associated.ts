import type { CSSResultGroup, PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import type { Description } from '../../element/control-protocol.js';
import { setAttribute } from '../../element/create.js';
import { controlStyles } from '../../theme/control-styles.js';
import { followDarkClass } from '../../theme/dark-class.js';
import { tokens } from '../../theme/tokens.js';
import { AttributeBacked } from './attribute-backed.js';
import { addLabel, findLabels } from './aria/outside-labels.js';

const ARIA_VALUES = 'autocomplete current disabled expanded haspopup keyshortcuts pressed'.split(' ');
const ARIA_OTHERS = 'label labelledby description describedby controls invalid required'.split(' ');

/** The words in a node, without those of a control inside it or of a decoration. */
function textOf(node: Node, control: Element): string {
  if (node === control || (node as Element).ariaHidden === 'true') return '';
  return node instanceof Text ? node.data : [...node.childNodes].map((child) => textOf(child, control)).join('');
}

/**
 * What controls and buttons share: a form owner, a name, being disabled, and an inner element that takes focus and
 * stands for them in the accessibility tree. The first update runs as the element connects, not a microtask later.
 */
export abstract class FormAssociated extends AttributeBacked {
  static formAssociated = true;
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };
  static override styles: CSSResultGroup = [tokens, controlStyles];
  static override properties: PropertyDeclarations = {
    name: { reflect: true },
    disabled: { type: Boolean, reflect: true },
    form: { attribute: false, noAccessor: true },
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'id', ...[...ARIA_VALUES, ...ARIA_OTHERS].map((n) => `aria-${n}`)];
  }

  /** The name that the value is sent under. */
  declare name: string;
  /** Takes no input, is not validated and is not sent. */
  declare disabled: boolean;

  protected readonly internals: ElementInternals = this.attachInternals();
  /** The inner element that takes focus, the name and the description. A getter will do, and may give nothing yet. */
  protected abstract readonly control: HTMLElement | null | undefined;
  /** An inner element whose text is part of the name, such as the slot beside a checkbox. */
  declare protected ownLabel?: Element;
  /** What the field around the element says about it. */
  declare protected fieldDescription?: Description;

  #labels?: HTMLLabelElement[];
  /** The `aria-*` attributes that the author has ever set. Others on the inner element are a subclass's own. */
  #authorAria?: Set<string>;

  constructor() {
    super();
    this.addEventListener('focus', this);
  }

  /** The form that owns the element. Assigning an id sets the `form` attribute. */
  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  set form(id: string | HTMLFormElement | null | undefined) {
    setAttribute(this, 'form', typeof id === 'object' ? id?.getAttribute('id') : id);
  }

  /** The `<label>` elements that label it. */
  get labels(): NodeList {
    return this.internals.labels;
  }

  /** Disabled by its own attribute or by a fieldset. */
  protected get isDisabled(): boolean {
    return this.matches(':disabled');
  }

  /** Moves focus to it. */
  override focus(options?: FocusOptions): void {
    this.control?.focus(options);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    // This also applies the properties that were set before the upgrade, ahead of any that are set after it.
    if (this.hasUpdated) this.requestUpdate();
    else this.performUpdate();
    this.sync();
    findLabels(this);
    followDarkClass(this);
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name.startsWith('aria-')) (this.#authorAria ??= new Set()).add(name);
    if (name === 'id' && this.hasUpdated) findLabels(this);
    this.attributeChanged?.(name, value);
    this.refresh();
  }

  /** @internal */
  formDisabledCallback(): void {
    this.refresh();
  }

  /**
   * The element is its own listener, which costs no closure: `node.addEventListener(type, this)`.
   * @internal
   */
  handleEvent(event: Event): void {
    if (event.type === 'focus') {
      // Labels and the elements that `aria-*` names come and go unseen.
      findLabels(this);
      this.requestUpdate();
    }
  }

  /** @internal */
  [addLabel](label: HTMLLabelElement): void {
    if (this.#labels?.includes(label)) return;
    (this.#labels ??= []).push(label);
    this.expose();
  }

  /** Told of each observed attribute, before `sync`. */
  protected attributeChanged?(name: string, value: string | null): void;

  /** Brings up to date whatever may not wait for the next update: above all the form value and the validity. */
  protected abstract sync(): void;

  /** Call after any change of state. Attributes, fieldsets and the field call it by themselves. */
  protected refresh(): void {
    // An element that is being upgraded syncs once, as it connects, and not for each of its attributes.
    if (this.hasUpdated || !this.isConnected) this.sync();
    this.requestUpdate();
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.expose();
  }

  /** Names and describes the inner element. Ids do not cross a shadow root, but references to outer elements do. */
  protected expose(): void {
    const { control, ownLabel, fieldDescription: field } = this;
    if (!control) return;
    const ariaLabel = this.#authorAria && this.ariaLabel;
    const labels = (this.#labels &&= this.#labels.filter((label) => label.control === this)) ?? [];
    let description = field?.description;
    const words = (nodes: readonly Node[] | null): string => (nodes ?? []).map((node) => textOf(node, this)).join(' ');
    const name = ariaLabel || field?.label || words(labels).trim();
    // A reference to a label around the element would take the element's own name and value into the name.
    let labelledBy: readonly Element[] = ariaLabel || field?.label || this.closest('label') ? [] : labels;
    if (ownLabel && name && !ariaLabel && this.textContent.trim() !== name) labelledBy = [control, ownLabel];

    if (this.#authorAria) {
      for (const aria of this.#authorAria) {
        if (ARIA_VALUES.includes(aria.slice(5))) setAttribute(control, aria, this.getAttribute(aria));
      }
      if (this.#authorAria.has('aria-controls')) control.ariaControlsElements = this.ariaControlsElements;
      if (this.ariaLabelledByElements?.[0]) labelledBy = this.ariaLabelledByElements;
      // A reference would hide the field's description, so beside one the author's goes in as text.
      const describedBy = this.ariaDescribedByElements;
      control.ariaDescribedByElements = description ? null : describedBy;
      description = `${description ?? ''} ${words(describedBy) || (this.ariaDescription ?? '')}`.trim();
    }

    if (labelledBy[0] || control.hasAttribute('aria-labelledby')) {
      control.ariaLabelledByElements = labelledBy[0] ? labelledBy : null;
    }
    setAttribute(control, 'aria-label', name || null);
    setAttribute(control, 'aria-description', description || null);
  }
}

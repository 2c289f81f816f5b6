import type { CSSResultGroup, PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import { BaseElement } from '../../element/base-element.js';
import { setAttribute } from '../../element/create.js';
import { controlStyles } from '../../theme/control-styles.js';
import { followDarkClass } from '../../theme/dark-class.js';
import { tokens } from '../../theme/tokens.js';
import { ARIA_ATTRIBUTES, InnerAria } from './aria/inner-aria.js';
import { addLabel, findLabels } from './aria/outside-labels.js';
import { holdsProperty, keepPropertiesInAttributes } from './attribute-properties.js';
import { takeAutofocus, watchOpenings } from './autofocus.js';
import { refresh, syncNow } from './control-host.js';

/**
 * The part of `FormControl` that a button needs too: a form owner, a name, being disabled, and an inner element that
 * takes focus. The first update runs as the element connects, not a microtask later.
 */
export abstract class FormAssociated extends BaseElement {
  static formAssociated = true;
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };
  static override styles: CSSResultGroup = [tokens, controlStyles];
  static override properties: PropertyDeclarations = {
    name: { reflect: true },
    disabled: { type: Boolean, reflect: true },
    form: { attribute: false, noAccessor: true },
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'id', ...ARIA_ATTRIBUTES];
  }

  protected static override finalize(): void {
    super.finalize();
    keepPropertiesInAttributes(this);
  }

  /** The name that the value is sent under. */
  declare name: string;
  /** Takes no input, is not validated and is not sent. */
  declare disabled: boolean;

  protected readonly internals: ElementInternals = this.attachInternals();
  protected readonly innerAria: InnerAria = new InnerAria(this);

  /** What goes into the shadow root. */
  protected abstract readonly shadowContent: Node;
  /** The inner element that takes focus, and that stands for this one in the accessibility tree. */
  protected abstract readonly control: HTMLElement;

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

  /** Moves focus to it. */
  override focus(options?: FocusOptions): void {
    this.control.focus(options);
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
    watchOpenings(this.getRootNode());
    if (this.autofocus) takeAutofocus(this);
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (!holdsProperty(this, name)) super.attributeChangedCallback(name, old, value);
    this.innerAria.noteAttribute(name);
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
    if (event.type !== 'focus') return;
    // Nothing tells us when a label, or an element that an `aria-*` attribute names, comes or goes.
    findLabels(this);
    this.requestUpdate();
  }

  /** @internal */
  [addLabel](label: HTMLLabelElement): void {
    if (this.innerAria.addLabel(label)) this.updateAria();
  }

  /** @internal */
  [syncNow](): void {
    this.sync();
  }

  /** Is told of each observed attribute, before `sync`. */
  protected attributeChanged?(name: string, value: string | null): void;

  /** Brings up to date whatever cannot wait for Lit's next update. */
  protected abstract sync(): void;

  /** Call this after any change of state. A change of an attribute or of a fieldset calls it for you. */
  protected refresh(): void {
    refresh(this);
  }

  /** Names and describes the inner element. */
  protected updateAria(): void {
    this.innerAria.applyTo(this.control);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.shadowContent);
    return root;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.updateAria();
  }
}

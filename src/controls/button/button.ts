import type { CSSResultGroup, PropertyDeclarations } from '@lit/reactive-element';
import { BUSY } from '../../element/control-protocol.js';
import { create, setAttribute, setState } from '../../element/create.js';
import { readAction } from '../../element/function-action.js';
import { keyword } from '../../element/mistakes.js';
import { afterDispatch } from '../base/after-dispatch.js';
import { isDisabled } from '../base/control-host.js';
import { FormAssociated } from '../base/form-associated.js';
import { buttonStyles } from './button.styles.js';
import { StandIn } from './stand-in.js';

const VARIANTS = ['default', 'secondary', 'outline', 'ghost', 'destructive', 'link'] as const;
const SIZES = ['default', 'sm', 'lg', 'icon'] as const;
const TYPES = ['button', 'submit', 'reset'] as const;

/**
 * A button that does what `<button>` does, except that its type is `button` unless it says otherwise.
 *
 * @tag lumeo-button
 * @attr data-rule-sets - The rule sets to run when this button submits, in place of the form's.
 * @slot - The label, with any icons.
 * @csspart base - The native button.
 * @csspart label - The label.
 * @cssstate loading - Shows its spinner, by its own `loading` or because its submit is under way.
 */
export class LumeoButton extends FormAssociated {
  static override styles: CSSResultGroup = [FormAssociated.styles, buttonStyles];
  static override properties: PropertyDeclarations = {
    type: { noAccessor: true },
    value: { reflect: true },
    variant: { reflect: true },
    size: { reflect: true },
    loading: { type: Boolean, reflect: true },
    formAction: { attribute: 'formaction', noAccessor: true },
    formEnctype: { attribute: 'formenctype', reflect: true },
    formMethod: { attribute: 'formmethod', reflect: true },
    formNoValidate: { type: Boolean, attribute: 'formnovalidate', reflect: true },
    formTarget: { attribute: 'formtarget', reflect: true },
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, BUSY, 'form', 'data-rule-sets'];
  }

  /** Sent under `name` when this button submits the form. */
  declare value: string;
  /** Its look, from a filled button to a plain link. */
  declare variant: '' | 'default' | 'secondary' | 'outline' | 'ghost' | 'destructive' | 'link';
  /** Its size. `icon` is a square, and needs an `aria-label`. */
  declare size: '' | 'default' | 'sm' | 'lg' | 'icon';
  /** Shows a spinner. The button keeps its size and its focus, and is not disabled. */
  declare loading: boolean;
  /** Replaces the form's `enctype` when this button submits it. */
  declare formEnctype: string;
  /** Replaces the form's `method` when this button submits it. */
  declare formMethod: string;
  /** Submits without any check. */
  declare formNoValidate: boolean;
  /** Replaces the form's `target` when this button submits it. */
  declare formTarget: string;

  protected readonly control: HTMLButtonElement = create('button', { part: 'base' }, create('slot', { part: 'label' }));
  protected readonly shadowContent: HTMLElement = this.control;
  readonly #standIn = new StandIn(this);

  constructor() {
    super();
    this.addEventListener('click', this, true);
  }

  /** What a press does to its form. Unset, it is `button`, which does nothing. */
  get type(): 'button' | 'submit' | 'reset' {
    return keyword(this, 'type', this.getAttribute('type'), TYPES) ?? 'button';
  }

  set type(type: 'button' | 'submit' | 'reset') {
    setAttribute(this, 'type', type);
  }

  /** Replaces the form's `action` when this button submits it. */
  get formAction(): string {
    return this.getAttribute('formaction') ?? '';
  }

  set formAction(action: string) {
    setAttribute(this, 'formaction', action == null ? null : `${readAction(this, 'formAction', action)}`);
  }

  /** @internal */
  override handleEvent(event: Event): void {
    super.handleEvent(event);
    // A click on the stand-in is the browser's implicit submission, which needs no help.
    if (event.type !== 'click' || event.target === this.#standIn.button) return;
    afterDispatch(event, () => {
      if (!event.defaultPrevented) this.#actOnForm();
    });
  }

  protected sync(): void {
    if (this.hasUpdated) this.#standIn.sync();
    // These report a word that means nothing.
    keyword(this, 'variant', this.variant, VARIANTS);
    keyword(this, 'size', this.size, SIZES);
    const isBusy = this.loading || this.hasAttribute(BUSY) || this.#standIn.isDisabledByOthers;
    this.control.disabled = isDisabled(this);
    setAttribute(this.control, 'aria-busy', isBusy && 'true');
    setState(this.internals, 'loading', isBusy);
  }

  #actOnForm(): void {
    const { form, type } = this;
    if (!form || isDisabled(this)) return;
    this.sync();
    const submitter = this.#standIn.button;
    // Controls can hide a form's methods with their names.
    if (type === 'submit' && !submitter?.disabled) HTMLFormElement.prototype.requestSubmit.call(form, submitter);
    if (type === 'reset') HTMLFormElement.prototype.reset.call(form);
  }
}

import type { CSSResultGroup, PropertyDeclarations, PropertyValues, ReactiveElement } from '@lit/reactive-element';
import { BaseElement } from '../../element/base-element.js';
import { create, hasState, setAttribute, setState, setText } from '../../element/create.js';
import type { SteadyElement } from '../../element/steady-element.js';
import { closest, selectAll } from '../../element/selecting.js';
import { humanize } from '../../messages/finding.js';
import { tokens } from '../../theme/tokens.js';
import { stepStyles } from './steps.styles.js';

/**
 * One step of a `<lumeo-form-steps>`, under a heading of its own.
 *
 * @tag lumeo-form-step
 * @attr hidden - Takes the step out of the flow and the progress.
 * @attr show-if - An expression. While it is false, the step is skipped and its fields are out of the form.
 * @attr disabled-if - An expression. While it is true, the step's controls are disabled.
 * @attr required-if - An expression. While it is true, each of the step's fields is required.
 * @attr rule - An expression. While it is false, the step's first field has an error.
 * @attr message-rule - Your wording for that error.
 * @slot - The step's fields.
 * @csspart position - The line "Step 2 of 4".
 * @csspart heading - The heading.
 * @cssstate current - It is the step that is showing.
 */
export class LumeoFormStep extends BaseElement {
  static override styles: CSSResultGroup = [tokens, stepStyles];

  static override properties: PropertyDeclarations = { name: { noAccessor: true }, label: {} };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'hidden'];
  }

  /** Its heading, and its entry in the progress. */
  declare label?: string;

  readonly #internals = this.attachInternals();
  readonly #position = create('div', { part: 'position', id: 'position' });
  readonly #heading = create('div', {
    part: 'heading',
    role: 'heading',
    tabindex: '-1',
    'aria-describedby': 'position',
  });
  /** It may not have been upgraded yet. */
  #owner?: Partial<ReactiveElement> | null;

  /** What `current`, `goTo()` and `lumeo-step-change` call it. Without the attribute, that is its number, from `1`. */
  get name(): string {
    const name = this.getAttribute('name');
    if (name) return name;
    const owner = closest(this, 'lumeo-form-steps');
    return `${owner ? selectAll(owner, 'lumeo-form-step').indexOf(this) + 1 : 0}`;
  }

  set name(name: string | null | undefined) {
    setAttribute(this, 'name', name);
  }

  /** Focuses its heading. */
  override focus(options?: FocusOptions): void {
    this.#heading.focus(options);
  }

  /** @internal */
  get heading(): HTMLElement {
    return this.#heading;
  }

  /** @internal Takes effect at once, so that focus can follow. */
  show(isCurrent: boolean, position: string, headingLevel: number): void {
    const isOpening = isCurrent && !hasState(this, 'current');
    setState(this.#internals, 'current', isCurrent);
    if (isOpening) this.#renderFields();
    setText(this.#position, position);
    setText(this.#heading, this.label || humanize(this.getAttribute('name') ?? '') || position);
    setAttribute(this.#heading, 'aria-level', `${headingLevel}`);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#owner = closest<ReactiveElement>(this, 'lumeo-form-steps');
    this.#owner?.requestUpdate?.();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#owner?.requestUpdate?.();
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    this.#owner?.requestUpdate?.();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#position, this.#heading, create('slot'));
    return root;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.#owner?.requestUpdate?.();
  }

  /** Fields put off their first render while their step is not showing. */
  #renderFields(): void {
    const fields = selectAll<Element & Partial<SteadyElement>>(this, 'lumeo-form-field,lumeo-form-item');
    for (const field of fields) if (!field.hasUpdated) field.renderNow?.();
  }
}

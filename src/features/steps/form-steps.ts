import type { CSSResultGroup, PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import { pendingWork } from '../../element/control-protocol.js';
import { create, setAttribute, setState } from '../../element/create.js';
import { followWording } from '../../element/follow-wording.js';
import { languageOf } from '../../element/language.js';
import { keyword } from '../../element/mistakes.js';
import { SteadyElement } from '../../element/steady-element.js';
import { claimGesture, followForm, nativeFormOf, placeErrors, type FormController } from '../../extend/index.js';
import { sayStep } from '../../messages/sections/steps.js';
import { tokens } from '../../theme/tokens.js';
import { EnterKey } from './enter-key.js';
import { createProgress, showProgress } from './progress.js';
import { StepButtons } from './step-buttons.js';
import { StepFlow, type Cause } from './step-flow.js';
import { StepFocus } from './step-focus.js';
import { StepHistory } from './step-history.js';
import { joinForm } from './steps-feature.js';
import { stepsStyles } from './steps.styles.js';

/**
 * Shows a form one `<lumeo-form-step>` at a time, with its progress and the buttons Back, Next and Submit.
 *
 * @tag lumeo-form-steps
 * @slot - The steps, and anything that shows with all of them.
 * @slot actions - Buttons of your own, in the row of the built-in ones.
 * @fires {LumeoStepChangeEvent} lumeo-step-change - The step is about to change. It can be cancelled, unless an error, a reset or a step that has gone is the cause.
 * @csspart progress - The list of steps.
 * @csspart step - One entry of that list. It may also have the part `finished` or `current`.
 * @csspart actions - The row of buttons.
 * @csspart back - The Back button.
 * @csspart next - The Next button.
 * @csspart submit - The Submit button.
 * @cssstate first - The first step is showing.
 * @cssstate last - The last step is showing.
 * @cssstate checking - A move forward is waiting for checks.
 */
export class LumeoFormSteps extends SteadyElement {
  static override styles: CSSResultGroup = [tokens, stepsStyles];

  static override properties: PropertyDeclarations = {
    current: { noAccessor: true },
    submitLabel: { attribute: 'submit-label' },
    headingLevel: { attribute: 'heading-level', type: Number },
    history: { type: Boolean },
  };

  /** Replaces "Submit" on the last step's button. */
  declare submitLabel?: string;
  /** The level of the steps' headings, from 1 to 6. Defaults to 2. */
  declare headingLevel?: number;
  /** Makes the browser's Back and Forward move between steps. */
  declare history?: boolean;

  readonly #internals = this.attachInternals();
  readonly #flow: StepFlow = new StepFlow(this, (cause, from) => this.#afterMove(cause, from));
  readonly #progress = createProgress(this.#flow);
  readonly #buttons = new StepButtons(this, this.#flow);
  readonly #enter = new EnterKey(this, () => this.#buttons.forward?.click());
  readonly #history = new StepHistory(this, this.#flow);
  readonly #focus = new StepFocus(this, this.#flow, this.#progress);
  /** The step that the form's errors were last placed for. */
  #placedFor?: Element;
  #isReflecting = false;

  constructor() {
    super();
    // Vue reads an attribute with no value as true only if the property is a boolean already.
    this.history = false;
    followWording(this, () => this.requestUpdate());
    followForm(this, (form) => this.#join(form));
    this.addEventListener('click', (event) => this.#onClick(event));
    const onPersonActs = ({ key }: Partial<KeyboardEvent>): void => {
      // A step that `current` was set to may wait for slow checks, and must not be sprung on someone who has begun.
      if (key === 'Escape' || !this.#flow.isChecking) this.#flow.callOff();
    };
    for (const type of ['pointerdown', 'keydown']) this.addEventListener(type, onPersonActs);
    this.addEventListener('input', (event) => {
      // A control's own work, such as loading its options, is what a check may be waiting for.
      const isResultOfWork = Reflect.get(event.target!, pendingWork) && !('inputType' in event);
      if (!isResultOfWork) this.#flow.callOff();
    });
  }

  /** The name of the step that is showing. Setting it goes there quietly, but not past a step that does not pass. */
  get current(): string {
    return this.#flow.present?.name ?? this.#flow.wanted ?? '';
  }

  set current(name: string | null | undefined) {
    if (this.#isReflecting) return;
    this.#flow.want(name ? `${name}` : undefined);
    this.requestUpdate();
  }

  /** Checks the present step and goes on, as the Next button does. Says whether it did. It never sends the form. */
  next(): Promise<boolean> {
    this.renderNow();
    return this.#flow.next();
  }

  /** Goes to the step before, without any check. Says whether it did. */
  async back(): Promise<boolean> {
    this.renderNow();
    const flow = this.#flow;
    const previous = flow.steps.before(flow.present).at(-1);
    return !!previous && flow.goTo(previous, 'person');
  }

  /**
   * Goes to a step, and says whether it got there. On the way forward it stops at the first step that does not pass.
   * With `returnTo`, Next then leads straight to the step of that name.
   */
  async goTo(name: string, { returnTo }: { returnTo?: string } = {}): Promise<boolean> {
    this.renderNow();
    const { steps } = this.#flow;
    const names = steps.all.map((step) => step.name);
    if (!names.includes(name)) throw new RangeError(`No step is named "${name}". There are: ${names.join(', ')}.`);
    const target = steps.find(name);
    return !!target && this.#flow.goTo(target, returnTo ? 'detour' : 'person', steps.find(returnTo));
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#progress, create('slot'), this.#buttons.row);
    return root;
  }

  protected override update(changed: PropertyValues): void {
    if (this.isConnected) this.#history.prepare();
    super.update(changed);
    if (!this.isConnected) return;
    this.#flow.catchUp();
    // Before the element was defined, the person may have begun in any step of the long form.
    if (this.hasUpdated) this.#render();
    else this.#focus.keepThrough(() => this.#render());
  }

  get #nativeForm(): HTMLFormElement | undefined {
    const { form } = this.#flow;
    return form && nativeFormOf(form);
  }

  #join(form: FormController): () => void {
    const flow = this.#flow;
    const listening = new AbortController();
    const { signal } = listening;
    // The author's buttons, and fields, may stand outside this element.
    const root = this.getRootNode();
    const onKey = (event: Event): void => this.#enter.hear(event as KeyboardEvent, this.#nativeForm);
    for (const type of ['keydown', 'keypress']) root.addEventListener(type, onKey, { signal, capture: true });
    root.addEventListener('click', (event) => this.#onClick(event), { signal });
    // First, as the history may keep the event from later listeners.
    this.#focus.listen(signal);
    addEventListener('popstate', (event) => void this.#history.follow(event), { signal, capture: true });

    flow.form = form;
    const unsubscribe = form.subscribe(() => this.#buttons.showSending(form.isSubmitting));
    const leave = joinForm(form, flow, this.#enter, () => this.requestUpdate());
    return () => {
      listening.abort();
      unsubscribe();
      leave();
      flow.stop();
      flow.form = undefined;
      this.#buttons.release();
    };
  }

  #onClick(event: Event): void {
    const action = this.#buttons.actionFor(event);
    if (!action || event.defaultPrevented) return;
    event.preventDefault();
    if (!claimGesture()) return;
    if (action !== 'submit') return void this[action]();
    // Controls can hide a form's methods with their names.
    if (this.#nativeForm) HTMLFormElement.prototype.requestSubmit.call(this.#nativeForm);
  }

  #afterMove(cause: Cause, from: string): void {
    const { steps, present } = this.#flow;
    this.#focus.keepThrough(() => {
      this.#render();
      this.#history.record(cause, from, this.current, steps.isBefore(present!, steps.find(from)));
    }, cause);
  }

  #render(): void {
    const flow = this.#flow;
    const { steps, present, form } = flow;
    const { shown } = steps;
    const locale = languageOf(this);
    const level = keyword(this, 'heading-level', this.headingLevel?.toString(), [...'123456']) ?? 2;
    for (const step of steps.all) {
      const position = sayStep('stepPosition', locale, { position: shown.indexOf(step) + 1, count: shown.length });
      step.show(step === present, position, +level);
    }
    showProgress(this.#progress, flow, locale);
    this.#buttons.update(this.#nativeForm, locale, this.submitLabel);
    setState(this.#internals, 'first', present === shown[0]);
    setState(this.#internals, 'last', flow.isLast);
    setState(this.#internals, 'checking', flow.isChecking);
    this.#isReflecting = true;
    if (present) setAttribute(this, 'current', this.current);
    this.#isReflecting = false;
    if (!form || present === this.#placedFor) return;
    this.#placedFor = present;
    placeErrors(form);
  }
}

import { BUSY, STAND_IN } from '../../element/control-protocol.js';
import { create, setAttribute, setText } from '../../element/create.js';
import { closest } from '../../element/selecting.js';
import { isVisible } from '../../element/visibility.js';
import { sayStep } from '../../messages/sections/steps.js';
import { addStyles } from '../../theme/sheets.js';
import type { StepFlow } from './step-flow.js';
import { withheldStyles } from './steps.styles.js';

export type Action = 'back' | 'next' | 'submit';

type Button = HTMLElement & Partial<Pick<HTMLButtonElement, 'form' | 'type' | 'formNoValidate'>>;

/** Without the hidden ones that `<lumeo-button>` and `EnterKey` add. */
const CANDIDATES = `:is(button,[type=submit],[type=image],[data-action]):not([${STAND_IN}],[slot=enter])`;

const createButton = (action: Action, variant = 'default'): HTMLElement =>
  create('lumeo-button', { exportparts: `base:${action}`, variant });

/** A button that skips the checks, such as "Save for later", is none of our business. */
function actionOf({ dataset: { action }, type, form, formNoValidate }: Button): Action | undefined {
  if (action === 'back' || action === 'next') return action;
  return form && /submit|image/.test(type!) && !formNoValidate ? 'submit' : undefined;
}

/** Offers the buttons that fit the present step: the author's where there are any, and otherwise ours. */
export class StepButtons {
  /** Next and Submit are two elements, so that a press that began on one cannot end as a click on the other. */
  readonly #ours: Record<Action, HTMLElement> = {
    back: createButton('back', 'outline'),
    next: createButton('next'),
    submit: createButton('submit'),
  };
  readonly row: HTMLElement = create(
    'div',
    { part: 'actions' },
    ...Object.values(this.#ours),
    create('slot', { name: 'actions' }),
  );
  readonly #host: HTMLElement;
  readonly #flow: StepFlow;
  /** Every button of the author's that we answer for. */
  #authors = new Map<Button, Action>();
  /** The buttons that lead on from the present step. */
  #forward: HTMLElement[] = [];

  constructor(host: HTMLElement, flow: StepFlow) {
    this.#host = host;
    this.#flow = flow;
  }

  /** The button that leads on from the present step, which Enter presses. */
  get forward(): HTMLElement | undefined {
    // Conditions may show one of several.
    return this.#forward.find(isVisible);
  }

  /** What a click asks of us. The author's submit button needs no help. */
  actionFor(event: Event): Action | undefined {
    const path = event.composedPath() as Button[];
    const authors = path.map((node) => this.#authors.get(node)).find((action) => action && action !== 'submit');
    return authors ?? (Object.keys(this.#ours) as Action[]).find((action) => path.includes(this.#ours[action]));
  }

  update(form: HTMLFormElement | undefined, locale: string, submitLabel?: string): void {
    const { steps, present, isLast, isChecking } = this.#flow;
    const fits = { back: steps.before(present).length > 0, next: !isLast, submit: isLast && steps.shown.length > 0 };
    const labels = {
      back: sayStep('stepBack', locale),
      next: sayStep('stepNext', locale),
      submit: submitLabel || sayStep('stepSubmit', locale),
    };
    this.#adopt(this.#find(form));
    for (const [action, ours] of Object.entries(this.#ours) as [Action, HTMLElement][]) {
      const authors = [...this.#authors.keys()].filter((button) => this.#authors.get(button) === action);
      const offered = authors.filter(
        (button) => !button.hidden && (closest(button, 'lumeo-form-step') ?? present) === present,
      );
      ours.hidden = !fits[action] || offered.length > 0;
      setText(ours, labels[action]);
      for (const button of authors) button.toggleAttribute('data-lumeo-withheld', !fits[action]);
      if (action !== 'back' && fits[action]) this.#forward = [...offered, ours];
      if (action === 'next') for (const button of [ours, ...authors]) button.toggleAttribute(BUSY, isChecking);
    }
  }

  showSending(isSending: boolean): void {
    this.#ours.submit.toggleAttribute(BUSY, isSending);
  }

  /** Gives the author's buttons back. */
  release(): void {
    this.#adopt(new Map());
  }

  #find(form: HTMLFormElement | undefined): Map<Button, Action> {
    const host = this.#host;
    const found = new Map<Button, Action>();
    for (const button of (host.getRootNode() as ParentNode).querySelectorAll<Button>(CANDIDATES)) {
      const action = actionOf(button);
      const owner = closest(button, 'lumeo-form-steps');
      const isOurs = button.form ? button.form === form && (owner ?? host) === host : owner === host;
      if (action && isOurs) found.set(button, action);
    }
    return found;
  }

  #adopt(buttons: Map<Button, Action>): void {
    if (buttons.size) addStyles(this.#host.getRootNode(), withheldStyles);
    for (const button of this.#authors.keys()) if (!buttons.has(button)) button.removeAttribute('data-lumeo-withheld');
    for (const [button, action] of buttons) if (action !== 'submit') setAttribute(button, 'type', 'button');
    this.#authors = buttons;
  }
}

import { create, setText } from '../../element/create.js';
import { selectAll } from '../../element/selecting.js';
import { createLumeo } from './create-lumeo.js';
import { GENERATED, type FormChildren } from './form-children.js';

const SUBMIT_BUTTON = '[type=submit],button:not([type],[data-action])';

/** The error summary above the fields and the submit button below them. Each gives way to one of the author's. */
export class SummaryAndSubmit {
  readonly #form: Element;
  readonly #summary: Element;
  readonly #submit: Element;
  readonly #submitText = create('span');

  constructor(form: Element, children: FormChildren) {
    this.#form = form;
    this.#submit = children.markGenerated(createLumeo('button', { type: 'submit' }, this.#submitText));
    this.#summary = children.markGenerated(createLumeo('form-summary'));
  }

  placeSummary(parent: Element, isWanted: boolean): void {
    if (!isWanted || this.#authorHas('lumeo-form-summary')) this.#summary.remove();
    else if (parent.firstElementChild !== this.#summary) parent.prepend(this.#summary);
  }

  placeSubmit(parent: Element, isWanted: boolean, label: string): void {
    const submit = this.#submit;
    // Only the empty `<form>` that the element adds for itself may come after the button.
    const isLast = submit.parentNode === parent && !submit.nextElementSibling?.matches(':not(form)');
    if (!isWanted || this.#authorHas(SUBMIT_BUTTON)) submit.remove();
    else if (!isLast) parent.append(submit);
    setText(this.#submitText, label);
  }

  #authorHas(selector: string): boolean {
    return selectAll(this.#form, selector).some((element) => !element.closest(`[${GENERATED}]`));
  }
}

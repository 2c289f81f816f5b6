// What Lumeo's look costs before any of its logic runs: two Lit elements with its properties, nodes, styles and ARIA,
// driven by the hand-written form's few lines. There is no controller, context, model or catalogue.
import { ReactiveElement } from '@lit/reactive-element';
import { createBox } from '../../src/controls/base/text/input-box.js';
import { LumeoInput } from '../../src/controls/input/input.js';
import { setState } from '../../src/element/create.js';
import { createRequiredMark, FieldFrame } from '../../src/form/field/field-frame.js';
import { LumeoFormField } from '../../src/form/field/form-field.js';
import { countWithText, fields, messageFor, MIN_LENGTH, PATTERN } from '../page/fields.js';

/** A bare Lit element with the styles and the property names of one of Lumeo's. */
function shellOf(element) {
  element.finalize();
  const declared = [...element.elementProperties].map(([name, { type, attribute }]) => [name, { type, attribute }]);
  return class extends ReactiveElement {
    static shadowRootOptions = element.shadowRootOptions;
    static styles = element.elementStyles;
    static properties = Object.fromEntries(declared);
    internals = this.attachInternals();
  };
}

class ShellInput extends shellOf(LumeoInput) {
  static formAssociated = true;

  firstUpdated() {
    const { label, helpText } = this.parentNode;
    const { box, input } = createBox();
    this.input = Object.assign(input, { required: true, minLength: MIN_LENGTH, pattern: PATTERN });
    this.renderRoot.append(box);
    Object.assign(this.input, { ariaLabel: label, ariaDescription: helpText, ariaInvalid: 'false' });
    this.input.addEventListener('input', () => this.sync());
    this.sync();
  }

  sync() {
    const { value, validity } = this.input;
    this.internals.setFormValue(value);
    this.internals.setValidity(validity, messageFor(validity), this.input);
  }
}

class ShellField extends shellOf(LumeoFormField) {
  firstUpdated(changed) {
    const frame = new FieldFrame();
    frame.layOut(this, changed);
    frame.label.append(createRequiredMark());
    this.region = frame.base.querySelector('[aria-live]');
    this.help = this.region.previousSibling;
    this.renderRoot.append(frame.base);
  }

  show() {
    const { input, internals } = this.firstChild;
    const message = messageFor(input.validity);
    if (this.region.textContent === message) return message;
    const isInvalid = Boolean(message);
    this.region.textContent = message;
    this.region.setAttribute('part', message && 'message error');
    this.help.hidden = isInvalid;
    input.ariaInvalid = String(isInvalid);
    input.ariaDescription = message || this.helpText;
    for (const each of [internals, this.internals]) setState(each, 'invalid', isInvalid);
    return message;
  }
}

customElements.define('shell-field', ShellField);
customElements.define('shell-input', ShellInput);

let form, shells;

export function mount(container, count) {
  const rows = fields(count).map(
    ({ name, label, help }) =>
      `<shell-field label="${label}" help-text="${help}">` +
      `<shell-input name="${name}" required minlength="${MIN_LENGTH}"></shell-input></shell-field>`,
  );
  container.innerHTML = `<form novalidate><div>${rows.join('')}</div><button>Submit</button></form>`;
  form = container.firstElementChild;
  shells = [...form.firstElementChild.children];
  let submitted = false;
  form.addEventListener('input', ({ target }) => submitted && target.parentNode.show());
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    submitted = true;
    shells.filter((field) => field.show())[0]?.firstChild.focus();
  });
}
export const inputAt = (index) => shells[index].firstChild.input;
export const submit = () => form.requestSubmit();
export const errorCount = () => countWithText(shells.map(({ region }) => region));

// The example of docs/own-control.md, built against the published entry.
import { expect } from '@open-wc/testing';
import '/bundled-guide/own-control.js';
import { create, FormControl, FormValue } from '../../src/entries/control.js';
import '../../src/entries/index.js';
import { click, fill, focusedElement, press, type } from '../support/person.js';
import { settled } from '../support/waiting.js';
import { describeParity } from './native-parity.js';
import { stage } from './stage.js';

describeParity({
  tag: 'duration-input',
  script: '<script type="module" src="/bundled-guide/own-control.js"></script>',
  native: (attributes, hasDefault) => `<input ${attributes} ${hasDefault ? 'value="45"' : ''}>`,
  ours: (attributes, hasDefault) => `<duration-input ${attributes} ${hasDefault ? 'value="45"' : ''}></duration-input>`,
  sends: { empty: [''], default: ['45'], edited: ['90'] },
  async edit(control) {
    await click(control);
    await press('Control+a');
    await type('90');
  },
  assign: (control) => (control.value = 90),
  autofill: '90',
  enter: 'alone',
});

describe("the guide's control in a form", () => {
  const PAGE = `<lumeo-form><lumeo-form-field label="Time spent"><duration-input name="x"></duration-input>
    </lumeo-form-field><lumeo-form-review></lumeo-form-review></lumeo-form>`;

  it('gives the model minutes, and shows those of a model', async () => {
    const { control, find } = await stage(PAGE);
    await fill(control, '١:٣٠');
    expect(find('lumeo-form').model).to.eql({ x: 90 });
    await press('Tab');
    find('lumeo-form').model = { x: 125 };
    expect(control.shadowRoot.querySelector('input').value).to.equal('2:05');
  });

  it("keeps text that it cannot read, and says what is wanted in the page's language", async () => {
    const { root, control, find } = await stage(PAGE);
    control.focus();
    await type('long');
    await press('Enter');
    expect(find('lumeo-form').controller.errors.x).to.eql(['Time spent must be hours and minutes, like 1:30.']);
    root.lang = 'de';
    await settled();
    expect([control.answerText, control.validationMessage]).to.eql([
      'long',
      'Time spent muss aus Stunden und Minuten bestehen, etwa 1:30.',
    ]);
  });
});

it('a refused submit goes to the inner element that a control names as wrong', async () => {
  class SizeInput extends FormControl {
    control = create('input');
    height = create('input');
    shadowContent = create('div', {}, this.control, this.height);
    valueHolder = new FormValue(
      this,
      { toModel: String, fromModel: String, toEntries: String },
      { getDefault: () => '' },
    );
    syncView() {}
    findFaults() {
      return { validity: { badInput: true }, validationMessage: 'Give a height.', anchor: this.height };
    }
  }
  customElements.define('size-input', SizeInput);
  const { control, find } = await stage('<lumeo-form><size-input name="x"></size-input></lumeo-form>');
  find('lumeo-form').requestSubmit();
  expect(focusedElement() === control.height).to.be.true;
});

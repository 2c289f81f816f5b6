import { expect } from '@open-wc/testing';
import { accessibilityTree, itWithTree } from '../../support/accessibility-tree.js';
import { mount } from '../../support/form-page.js';
import { press, type } from '../../support/person.js';
import { painted } from '../../support/waiting.js';

/** Only the field `f250` is empty. Fields differ in height. */
const row = (_, at) =>
  `<lumeo-form-field label="Field ${at}" ${at % 3 ? `help-text="Help ${at}."` : ''} required>` +
  (at % 7
    ? `<lumeo-input name="f${at}" value="${at === 250 ? '' : at}"></lumeo-input>`
    : `<textarea name="f${at}" rows="8">${at}</textarea>`) +
  '</lumeo-form-field>';

async function mountLong() {
  const page = await mount(
    `<lumeo-form SEND>${Array.from({ length: 300 }, row).join('')}<button>Go</button></lumeo-form>`,
  );
  scrollTo(0, 0);
  await painted();
  return page;
}

function isInSight(element) {
  const { top, bottom } = element.getBoundingClientRect();
  return top >= -1 && bottom <= innerHeight + 1;
}

// Skipping the layout of fields that are out of sight would break both of these.
describe('a long form', () => {
  it('brings a far error into sight, with focus, and then sends every value', async () => {
    const { form, control, field, posted } = await mountLong();
    form.requestSubmit();
    await painted();
    await painted();
    expect(document.activeElement === control('f250')).to.be.true;
    expect(isInSight(control('f250'))).to.be.true;
    expect(isInSight(field('f250').shadowRoot.querySelector('[part~=error]'))).to.be.true;
    await type('250');
    await press('Enter');
    const sent = [...new URLSearchParams((await posted())[0])];
    expect(sent).to.eql(Array.from({ length: 300 }, (_, at) => [`f${at}`, `${at}`]));
  });

  itWithTree('has its far controls and errors in the accessibility tree', async () => {
    const { form } = await mountLong();
    await form.validate();
    await painted();
    const controls = (await accessibilityTree()).filter(({ role }) => role === 'textbox');
    expect(controls).to.have.length(300);
    expect(controls.find(({ name }) => name === 'Field 250').description).to.equal('Field 250 must be filled in.');
  });
});

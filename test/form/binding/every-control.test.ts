import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import * as library from '../../../src/entries/index.js';
import { accessibilityTree, isChromium, itWithTree } from '../../support/accessibility-tree.js';
import { exportedTags } from '../../support/every-element.js';
import { messageIn, mount } from '../../support/form-page.js';
import { click, fill, focusedElement, press } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';

const OPTIONS = {
  'lumeo-select': '<option value="a">A</option>',
  'lumeo-combobox': '<option value="a">A</option>',
  'lumeo-radio-group': '<lumeo-radio value="a">A</lumeo-radio>',
  'lumeo-checkbox-group': '<lumeo-checkbox value="a">A</lumeo-checkbox>',
};
const CONTROLS = exportedTags(library)
  .filter(([tag, { formAssociated }]) => formAssociated && !/-(button|radio|output)$/.test(tag))
  .map(([tag]) => tag);

/** What a control needs to start with no answer. */
const EMPTY = { 'lumeo-select': 'placeholder="Choose"', 'lumeo-slider': 'value=""' };

const emptyField = (tag) => `<lumeo-form-field label="Town" help-text="Yours" required>
  <${tag} name="x" ${EMPTY[tag] ?? ''}>${OPTIONS[tag] ?? ''}</${tag}></lumeo-form-field>`;

function isDimmed(element) {
  const { opacity } = getComputedStyle(element);
  // An Undo button with nothing to undo says nothing of its control. Nor does an input that is all but invisible.
  if (element.ariaDisabled === 'true') return false;
  if (opacity > 0.1 && opacity < 0.9 && element.getClientRects().length) return true;
  return [...element.children, ...(element.shadowRoot?.children ?? [])].some(isDimmed);
}

for (const tag of CONTROLS) {
  describe(`an empty, required <${tag}> in a field`, () => {
    it('in a disabled fieldset looks disabled, takes no input, and is neither checked nor sent', async () => {
      const { $, form, control, heard, posted } = await mount(
        `<lumeo-form SEND><input name="a" value="1"><fieldset disabled>${emptyField(tag)}</fieldset></lumeo-form>`,
      );
      expect(isDimmed(control('x'))).to.equal(true);
      await click(control('x'));
      await press('1');
      expect([control('x').matches(':focus-within'), heard('lumeo-change')]).to.eql([false, []]);
      form.requestSubmit();
      expect(await posted()).to.eql(['a=1']);
      $('fieldset').disabled = false;
      await until(() => !isDimmed(control('x')));
      expect(await form.validate()).to.equal(false);
    });

    itWithTree('has the field’s name, its help, and then its error', async () => {
      const { form, message } = await mount(`<lumeo-form>${emptyField(tag)}</lumeo-form>`);
      const named = async () =>
        (await accessibilityTree()).find(({ name, description }) => /^Town/.test(name) && description);
      expect((await named()).description).to.contain('Yours');
      form.requestSubmit();
      await settled();
      const node = await named();
      expect(node.description).to.contain(message('x'));
      expect([node.invalid, !!node.focused]).to.eql(['true', !/-(group|rating)$/.test(tag)]);
    });
  });
}

describe('a wrong value at the top, in a nested object and in a row', () => {
  const field = (name) =>
    `<lumeo-form-field label="Code"><lumeo-input name="${name}"></lumeo-input></lumeo-form-field>`;

  it('shows its own error when its field is left, and not before', async () => {
    const { form, control, message } = await mount(`<lumeo-form>${field('code')}${field('address.code')}
      <lumeo-form-array name="items" min="1"><template>${field('code')}</template></lumeo-form-array><button>Go</button></lumeo-form>`);
    const coded = library.createValidator((v) => v.ruleFor('code').matches(/^\d+$/).withMessage('{value} is no code.'));
    form.validator = library.createValidator((v) => {
      v.include(coded);
      v.ruleFor('address').setValidator(coded);
      v.ruleForEach('items').setValidator(coded);
    });
    for (const [name, text] of Object.entries({ code: 'a', 'address.code': 'b', 'items[0].code': 'c' })) {
      await fill(control(name), text);
      expect(message(name)).to.equal('');
      await press('Tab');
      expect(message(name)).to.equal(`${text} is no code.`);
    }
  });
});

describe('a day', () => {
  // WebKit's driver cannot change the time zone.
  const itInZone = isChromium || /Firefox/.test(navigator.userAgent) ? it : it.skip;

  for (const zone of ['America/Los_Angeles', 'Pacific/Auckland']) {
    itInZone(`is the same on screen, in the model and in the post in ${zone}`, async () => {
      await executeServerCommand('time-zone', zone);
      try {
        expect(Intl.DateTimeFormat().resolvedOptions().timeZone).to.equal(zone);
        const { form, control, posted } = await mount(`<lumeo-form SEND lang="en-IE">
          <lumeo-date-picker name="ours"></lumeo-date-picker><input name="native" type="date"></lumeo-form>`);
        const model = (form.model = { ours: '2024-03-10', native: '2024-03-10' });
        await settled();
        control('ours').focus();
        form.requestSubmit();
        expect([focusedElement().value, form.model]).to.eql(['10/03/2024', model]);
        expect(await posted()).to.eql(['ours=2024-03-10&native=2024-03-10']);
      } finally {
        await executeServerCommand('time-zone');
      }
    });
  }
});

for (const tag of ['input', 'lumeo-file-upload']) {
  it(`an untouched, optional <${tag}> for files is empty and passes type rules, beside one that was cancelled`, async () => {
    const upload = (name) =>
      `<lumeo-form-field label="File"><${tag} type="file" name="${name}" accept=".pdf"></${tag}></lumeo-form-field>`;
    const { form, control, field, server } = await mount(
      `<lumeo-form SEND enctype="multipart/form-data">${upload('cv')}${upload('extra')}</lumeo-form>`,
    );
    form.validator = library.createValidator((v) => {
      v.ruleFor('cv').notEmpty().fileExtensions(['pdf']);
      v.ruleFor('extra').fileExtensions(['pdf']);
    });
    // No driver can operate the system's picker, so these are the events that it causes.
    const picker = control('cv').shadowRoot?.querySelector('input') ?? control('cv');
    const transfer = new DataTransfer();
    transfer.items.add(new File(['x'], 'cv.pdf'));
    picker.files = transfer.files;
    for (const type of ['input', 'change', 'cancel']) picker.dispatchEvent(new Event(type, { bubbles: true }));
    form.requestSubmit();
    const sent = await (await server.request()).formData();
    expect([sent.get('cv').name, form.model.extra, messageIn(field('extra'))]).to.eql(['cv.pdf', [], '']);
  });
}

it('controls named after a form’s members leave an enhanced request’s URL and method, and the reset, alone', async () => {
  const names = ['action', 'id', 'method', 'reset', 'elements', 'length', 'enctype'];
  const { $, control, server } = await mount(`<lumeo-form enhance reset-on-success><form action="URL" method="post">
    ${names.map((name) => `<lumeo-input name="${name}" value="1"></lumeo-input>`).join('')}
    <lumeo-button type="submit">Go</lumeo-button></form></lumeo-form>`);
  await fill(control('action'), '2');
  await click($('lumeo-button'));
  const { method, url, body } = await server.request();
  expect([method, url, body]).to.eql([
    'POST',
    server.url,
    'action=2&id=1&method=1&reset=1&elements=1&length=1&enctype=1',
  ]);
  await until(() => control('action').value === '1');
});

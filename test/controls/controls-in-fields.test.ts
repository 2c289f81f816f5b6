import { expect, fixture } from '@open-wc/testing';
import '../../src/entries/elements/checkbox-group.js';
import '../../src/entries/elements/file-upload.js';
import '../../src/entries/elements/number-input.js';
import '../../src/entries/elements/password-input.js';
import '../../src/entries/elements/radio-group.js';
import '../../src/entries/elements/switch.js';
import { addMessages } from '../../src/messages/catalogue.js';
import { accessibilityTree, focusedNode, itWithTree } from '../support/accessibility-tree.js';
import { endpoint } from '../support/endpoint.js';
import { entryScript } from '../support/entry-script.js';
import { mount } from '../support/form-page.js';
import { click, fill, press, type } from '../support/person.js';
import { settled, until } from '../support/waiting.js';
import { chooseFiles, fileOf } from './choose-files.js';

const options = (kind, ...values) =>
  values.map((v) => `<lumeo-${kind} value="${v}">Option ${v}</lumeo-${kind}>`).join('');
const CONTROLS = {
  secret: ['password-input', '', '', 'Secret must be filled in.'],
  price: ['number-input', 'step="0.01" max="5000"', '', 'Price must be filled in.'],
  size: ['radio-group', '', options('radio', 1, 2), 'Choose an option for Size.'],
  agree: ['radio-group', '', options('radio', true, false), 'Choose an option for Agree.'],
  tags: ['checkbox-group', '', options('checkbox', 1, 2, 3), 'Choose an option for Tags.'],
  alerts: ['switch', '', '', 'Tick “Alerts” to continue.'],
  photos: ['file-upload', 'multiple max-size="10"', '', 'Choose a file for Photos.'],
};
const labelOf = (name) => name[0].toUpperCase() + name.slice(1);

function everyControl(fieldAttributes = '', controlAttributes = '') {
  const fields = Object.entries(CONTROLS).map(
    ([name, [tag, attributes, content]]) =>
      `<lumeo-form-field label="${labelOf(name)}" ${fieldAttributes}>
        <lumeo-${tag} name="${name}" ${attributes} ${controlAttributes}>${content}</lumeo-${tag}>
      </lumeo-form-field>`,
  );
  return mount(
    `<lumeo-form SEND enctype="multipart/form-data">${fields.join('')}<lumeo-button type="submit">Go</lumeo-button></lumeo-form>`,
  );
}

const EMPTY = { secret: '', price: null, size: null, agree: null, tags: [], alerts: false, photos: [] };
const MODEL = { secret: 's', price: 1234.5, size: 2, agree: false, tags: [3, 1], alerts: true, photos: [fileOf('a')] };

describe('controls in the fields of a form', () => {
  it('give an empty model of the right shapes', async () => {
    expect((await everyControl()).form.model).to.eql(EMPTY);
  });

  it('take a model, post it and give it back unchanged', async () => {
    const { page, form, server, $, heard } = await everyControl();
    page.lang = 'de';
    form.model = MODEL;
    await click($('lumeo-button'));
    const entries = [...(await (await server.request()).formData())].map(
      ([key, value]) => `${key}=${value.name ?? value}`,
    );
    expect(entries.join(' ')).to.equal('secret=s price=1234.5 size=2 agree=false tags=1 tags=3 alerts=on photos=a');
    expect([form.model, heard('lumeo-valid-submit')[0].detail.model]).to.eql([MODEL, MODEL]);
    expect([form.controller.isDirty(), heard('lumeo-change')]).to.eql([false, []]);
  });

  it('keep the types of a model through edits, and go back to it at a reset', async () => {
    const { form, control } = await everyControl();
    form.model = MODEL;
    for (const name of ['size', 'agree', 'tags']) await click(control(name).firstElementChild);
    await fill(control('price'), 'x');
    expect(form.model).to.eql({ ...MODEL, size: 1, agree: true, tags: [3], price: null });
    form.form.reset();
    await settled();
    expect([form.model, form.controller.isDirty()]).to.eql([MODEL, false]);
    form.reset(EMPTY);
    expect(form.model).to.eql(EMPTY);
  });

  it('keep a value that no option has', async () => {
    const { form, $ } = await everyControl();
    form.model = { ...EMPTY, size: 9, tags: [9] };
    expect([form.model.size, form.model.tags, $(':state(checked)')]).to.eql([9, [9], null]);
  });

  it('say what is wanted of a number or a file, in the language of the moment', async () => {
    const { page, form, control, message, server, $ } = await everyControl();
    await fill(control('price'), '6000');
    await chooseFiles(control('photos'), fileOf('big.png', 11));
    expect(message('price')).to.equal('Price must be 5000 or less.');
    await fill(control('price'), 'ten');
    await click($('lumeo-button'));
    expect(message('price')).to.equal('Price must be a number, like 12.5.');
    expect(message('photos')).to.equal('Photos takes files of 10 bytes or smaller. Remove “big.png”.');
    expect([form.controller.isValid, await server.requests()]).to.eql([false, []]);
    page.lang = 'fi';
    await until(() => message('price') === 'Price must be a number, like 12,5.');
    addMessages('fi', { numberUnreadable: '{label}: esim. {example}', passwordShow: 'Näytä' });
    await until(() => message('price') === 'Price: esim. 12,5');
    expect(control('secret').shadowRoot.querySelector('button').ariaLabel).to.equal('Näytä');
  });

  const partOf = (control, name) => control.shadowRoot.querySelector(`[part=${name}]`);
  for (const [name, moveWithin] of Object.entries({
    secret: async (control) => (await type('a'), await click(partOf(control, 'reveal')), press('Tab')),
    price: async (control) => (await type('1'), click(partOf(control, 'increase'))),
    size: async (control) => (await press('ArrowDown'), click(control.firstElementChild)),
    tags: async (control) => (await press(' ', 'Tab'), click(control.lastElementChild)),
    photos: async (control) => (await chooseFiles(control, fileOf('a'), fileOf('b')), press('Tab', 'Enter')),
  })) {
    it(`are not left while focus moves within ${name}`, async () => {
      const { form, control, $ } = await everyControl();
      control(name).focus();
      await moveWithin(control(name));
      expect([...form.controller.touchedFields]).to.eql([]);
      $('lumeo-button').focus();
      await settled();
      expect([...form.controller.touchedFields]).to.eql([name]);
    });
  }

  itWithTree('expose their name and their error where focus lands, and groups are named', async () => {
    const { form, control } = await everyControl('required');
    await form.validate();
    for (const [name, [, , content, description]] of Object.entries(CONTROLS)) {
      control(name).focus();
      await settled();
      const expected = content ? control(name).firstElementChild.textContent : labelOf(name);
      expect(await focusedNode(), name).to.include({ name: expected, description, invalid: 'true' });
    }
    const groups = (await accessibilityTree()).filter(({ role }) => /group/.test(role));
    expect(groups.map(({ role, name }) => `${role} ${name}`)).to.eql([
      'radiogroup Size',
      'radiogroup Agree',
      'group Tags',
    ]);
  });

  for (const [scheme, background] of Object.entries({ light: '#fff', dark: '#09090b' })) {
    it(`pass axe in ${scheme}: in error, filled in, over a limit and disabled`, async () => {
      const { page, form, control } = await everyControl('required help-text="Help"');
      page.style.cssText = `color-scheme: ${scheme}; color: CanvasText; background: ${background}; width: 320px`;
      for (const enter of [
        () => form.validate(),
        () => form.reset({ ...MODEL, photos: [fileOf('a'), fileOf('long'.repeat(30), 11)] }),
        () => Object.keys(CONTROLS).forEach((name) => (control(name).disabled = true)),
      ]) {
        await enter();
        await settled();
        await expect(form).to.be.accessible();
        expect(page.scrollWidth).to.equal(320);
      }
    });
  }
});

describe('an entry point', () => {
  const TAGS = 'input checkbox password-input number-input switch radio radio-group checkbox-group file-upload'.split(
    ' ',
  );
  for (const tag of TAGS.slice(2)) {
    it(`for ${tag} registers no other control`, async () => {
      const { url } = await endpoint({
        headers: { 'content-type': 'text/html' },
        body: entryScript(`elements/${tag}`),
      });
      const frame = await fixture(`<iframe src="${url}"></iframe>`);
      const isDefined = (each) => frame.contentWindow.customElements.get(`lumeo-${each}`);
      await until(() => isDefined(tag));
      expect(TAGS.filter(isDefined)).to.eql(tag.startsWith('radio') ? ['radio', 'radio-group'] : [tag]);
    });
  }
});

import { expect } from '@open-wc/testing';
import { toast } from '../../../src/entries/index.js';
import { chooseFiles, fileOf } from '../../controls/choose-files.js';
import { generate, object } from '../../generator/generated-page.js';
import { captureConsole, mount, visibleText } from '../../support/form-page.js';
import { click, fill } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';

/** It breaks out of an attribute, is an element that runs script, and has an entity, a placeholder and a `$&`. */
const TEXT = `x"'><img src=x onerror=hasRun=1>&amp;{label}$&`;
const SCRIPT_URL = 'javascript:void(top.hasRun=1)';
const ESCAPED = TEXT.replace(/[&"'<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const everyElement = (root) =>
  [...root.querySelectorAll('*')].flatMap((each) => [each, ...(each.shadowRoot ? everyElement(each.shadowRoot) : [])]);

async function expectShown(element, times = 1) {
  await until(() => visibleText(element).split(TEXT).length > times);
}

const enhanced = (content = '') =>
  `<lumeo-form action="URL" method="post" enhance>${content}<lumeo-form-field label="A"><input name="a"></lumeo-form-field><button>Send</button></lumeo-form>`;

describe('text that looks like markup stays text', () => {
  const address = location.href;
  captureConsole('error');
  captureConsole('warn');
  afterEach(() => {
    history.replaceState(null, '', address);
    const elements = everyElement(document.body);
    expect(
      elements.filter((each) =>
        each.matches('img,[onerror],[href^=javascript],[src^=javascript],[action^=javascript]'),
      ),
    ).to.eql([]);
    expect(window.hasRun).to.equal(undefined);
  });

  it('in labels, help and headings', async () => {
    const { form } = await mount(`
      <lumeo-form>
        <lumeo-form-summary heading="${ESCAPED}"></lumeo-form-summary>
        <lumeo-form-field label="${ESCAPED}" help-text="${ESCAPED}"><lumeo-input name="a"></lumeo-input></lumeo-form-field>
        <lumeo-form-field label="${ESCAPED}" required><input name="b"></lumeo-form-field>
        <lumeo-form-array name="rows" label="${ESCAPED}" help-text="${ESCAPED}"><template><input name="c"></template></lumeo-form-array>
      </lumeo-form>`);
    await form.validate();
    // Five as given, the heading, and the label inside its message at the field and in the summary.
    await expectShown(form, 8);
  });

  it("in the author's, a validator's, a check's and a store's messages", async () => {
    const fields = [
      'required message-required',
      'error',
      'server-error',
      'async-validator-url="URL" title',
      'title',
    ].map(
      (setting, at) =>
        `<lumeo-form-field label="A" ${setting}="${ESCAPED}"><input name="f${at}" value="${at || ''}"></lumeo-form-field>`,
    );
    const { form, field, message } = await mount(`<lumeo-form>${fields.join('')}</lumeo-form>`, { json: TEXT });
    form.validator = () => ({ f4: TEXT });
    await form.validate();
    for (const name of ['f1', 'f2', 'f3', 'f4']) await expectShown(field(name));
    expect(message('f0')).to.equal(TEXT.replace('{label}', 'A'));
    form.controller.createMessageStore().add('', TEXT);
    await expectShown(form, 5);
  });

  for (const [kind, reply] of Object.entries({
    JSON: { json: { errors: { a: [TEXT], [TEXT]: [`${TEXT}.`] } } },
    'plain text': { body: TEXT },
    HTML: {
      headers: { 'content-type': 'text/html' },
      body: `<script>top.hasRun=1</script><img src=x onerror="top.hasRun=1"><form><div><input name="a" aria-invalid="true"><p class="error">${ESCAPED}<img src=x onerror="top.hasRun=1"></p></div></form>`,
    },
  })) {
    it(`in a reply in ${kind}`, async () => {
      const { $ } = await mount(enhanced('<lumeo-form-summary></lumeo-form-summary>'), { status: 422, ...reply });
      await click($('button'));
      await expectShown($('lumeo-form-summary'));
    });
  }

  it('in options, their groups and a placeholder', async () => {
    const options = `<optgroup label="${ESCAPED}"><option value="${ESCAPED}">${ESCAPED}</option></optgroup>`;
    const { $ } = await mount(
      `<lumeo-select placeholder="${ESCAPED}">${options}</lumeo-select><lumeo-combobox debounce-ms="0"></lumeo-combobox>`,
    );
    $('lumeo-select').showPicker();
    await expectShown($('lumeo-select'), 3);
    $('lumeo-combobox').loadOptions = () => [{ value: 1, label: TEXT, group: TEXT }];
    await fill($('lumeo-combobox'), '<img');
    await expectShown($('lumeo-combobox'), 2);
  });

  it("in a file's name, and the message about it", async () => {
    const { form, control } = await mount(
      '<lumeo-form><lumeo-form-field label="A"><lumeo-file-upload name="a" accept=".pdf"></lumeo-file-upload></lumeo-form-field></lumeo-form>',
    );
    await chooseFiles(control('a'), fileOf(TEXT));
    await form.validate();
    await expectShown(form, 2);
  });

  it('in a toast', async () => {
    toast.show({ title: TEXT, description: TEXT, duration: 0 });
    await expectShown(document.querySelector('lumeo-toaster'), 2);
    toast.dismissAll();
  });

  it('in a query string', async () => {
    history.replaceState(null, '', `?${new URLSearchParams({ a: TEXT, n: TEXT })}`);
    const { form, control } = await mount(enhanced('<input name="n" type="number">').replace('enhance', 'from-query'));
    await expectShown(form);
    expect(control('a').value).to.equal(TEXT);
  });

  it('in a schema, whose URLs are never followed', async () => {
    const urls = { $id: SCRIPT_URL, action: SCRIPT_URL, href: SCRIPT_URL, src: SCRIPT_URL, formaction: SCRIPT_URL };
    const described = { title: TEXT, description: TEXT };
    const { form, sent } = await generate(
      object(
        {
          a: { type: 'string', format: 'uri', default: SCRIPT_URL, ...described },
          b: object({ c: { enum: [TEXT, 'b'] } }, [], described),
        },
        [],
        urls,
      ),
    );
    await expectShown(form, 4);
    expect((await sent()).a).to.equal(SCRIPT_URL);
  });

  it("in the error about a schema's address", async () => {
    const { form, problems } = await generate(undefined, { src: `${SCRIPT_URL}//${TEXT}` });
    await until(() => problems().length);
    await expectShown(form);
  });

  for (const [kind, reply] of Object.entries({
    'a redirect': { status: 303, headers: { location: SCRIPT_URL } },
    'a refresh': {
      headers: { refresh: `0;url=${SCRIPT_URL}`, 'content-type': 'text/html' },
      body: `<meta http-equiv="refresh" content="0;url=${SCRIPT_URL}">`,
    },
    'its JSON': { json: { redirect: SCRIPT_URL, url: SCRIPT_URL, location: SCRIPT_URL } },
    'a problem': { status: 422, json: { type: SCRIPT_URL, instance: SCRIPT_URL, detail: SCRIPT_URL } },
  })) {
    it(`and a script URL that a reply gives in ${kind} does not run`, async () => {
      const { $, heard } = await mount(enhanced('<lumeo-form-summary></lumeo-form-summary>'), reply);
      await click($('button'));
      await until(() => heard('lumeo-submit-success')[0] ?? heard('lumeo-submit-error')[0]);
      await settled();
      expect([window.hasRun, location.href]).to.eql([undefined, address]);
    });
  }
});

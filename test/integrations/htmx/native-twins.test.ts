// Each case runs on Lumeo's elements and on native ones. What htmx sends for the native ones is the right answer.
import { expect } from '@open-wc/testing';
import htmx from 'htmx.org';
import * as library from '../../../src/entries/index.js';
import { everyElement } from '../../support/every-element.js';
import { mount } from '../../support/form-page.js';
import { click, press, type } from '../../support/person.js';
import { settled } from '../../support/waiting.js';

const options = (tag, chosen) =>
  ['a', 'b', 'c'].map((value) => `<${tag} value="${value}" ${value === 'b' ? '' : chosen}>${value}</${tag}>`).join('');
const boxes = (kind, name, values) =>
  values.map((value) => `<input type="${kind}" name="${name}" value="${value}" checked>`).join('');

const OURS = `<lumeo-input name="text" value="x" dirname="dir"></lumeo-input>
  <lumeo-select name="many" multiple>${options('lumeo-select-item', 'selected')}</lumeo-select>
  <lumeo-select name="none" multiple>${options('lumeo-select-item', '')}</lumeo-select>
  <input name="many" value="native">
  <lumeo-checkbox-group name="boxes">${options('lumeo-checkbox', 'checked')}</lumeo-checkbox-group>
  <lumeo-radio-group name="radio">${options('lumeo-radio', '')}</lumeo-radio-group>
  <lumeo-tag-input name="tags"></lumeo-tag-input>
  <lumeo-combobox name="combo" multiple>${options('option', 'selected')}</lumeo-combobox>
  <lumeo-date-range-picker name="stay" value="2024-02-28/2024-02-29"></lumeo-date-range-picker>
  <lumeo-slider name="level" value="3"></lumeo-slider>
  <lumeo-checkbox name="unticked"></lumeo-checkbox><lumeo-switch name="off"></lumeo-switch>
  <lumeo-switch name="on" checked></lumeo-switch>
  <lumeo-file-upload name="file" multiple></lumeo-file-upload><lumeo-file-upload name="noFile"></lumeo-file-upload>
  <lumeo-input name="disabled" value="x" disabled></lumeo-input>
  <fieldset disabled><lumeo-input name="fenced" value="x"></lumeo-input></fieldset>`;
const NATIVE = `<input name="text" value="x" dirname="dir">
  <select name="many" multiple>${options('option', 'selected')}</select>
  <select name="none" multiple>${options('option', '')}</select>
  <input name="many" value="native">
  ${boxes('checkbox', 'boxes', ['a', 'c'])}
  <input type="radio" name="radio">
  <input name="tags" value="p"><input name="tags" value="q">
  <select name="combo" multiple>${options('option', 'selected')}</select>
  <input name="stay.start" value="2024-02-28"><input name="stay.end" value="2024-02-29">
  <input type="range" name="level" value="3">
  <input type="checkbox" name="unticked"><input type="checkbox" name="off">
  <input type="checkbox" name="on" checked>
  <input type="file" name="file" multiple><input type="file" name="noFile">
  <input name="disabled" value="x" disabled>
  <fieldset disabled><input name="fenced" value="x"></fieldset>`;

/** Runs the steps on the markup, and gives each request that the server got, as text. */
async function requestsOf(markup, steps) {
  const page = await mount(markup);
  const { $, server } = page;
  const files = new DataTransfer();
  for (const name of ['1.txt', '2.txt']) files.items.add(new File([`in ${name}`], name));
  if ($('[name=file]')) $('[name=file]').files = files.files;
  if ($('lumeo-tag-input[name=tags]')) $('lumeo-tag-input').value = ['p', 'q'];
  const replies = [];
  page.page.addEventListener('htmx:beforeSend', ({ detail }) => {
    replies.push(new Promise((resolve) => detail.xhr.addEventListener('loadend', resolve)));
  });
  const idle = () => settled().then(() => Promise.all(replies));
  htmx.process(page.page);
  await steps({ ...page, idle });
  await idle();
  page.page.remove();
  return (await server.requests()).map(({ method, query, body }) =>
    `${method} ${new URLSearchParams(query)} ${body}`.replace(/^--.*/gm, '').replace(/--.*/, ''),
  );
}

async function expectTwins(ours, native, steps, count = 1) {
  const wanted = await requestsOf(native, steps);
  expect(wanted.length).to.equal(count);
  expect(await requestsOf(ours, steps)).to.eql(wanted);
}

const go = ({ $ }) => $('#go').click();
const button = (attributes) => `<button type="button" id="go" ${attributes}>Go</button>`;
const GET_ALL = 'hx-get="URL" hx-include="#all"';

describe('hx-include of Lumeo’s controls', () => {
  for (const [title, markup] of Object.entries({
    'each by a selector': `ALL${button('hx-get="URL" hx-include="#all [name]"')}`,
    'in an element': `ALL${button(GET_ALL)}`,
    'with files': `ALL${button('hx-post="URL" hx-encoding="multipart/form-data" data-hx-include="previous #all"')}`,
    'in a form that is not sent': `<lumeo-form><form>ALL${button(GET_ALL)}</form></lumeo-form>`,
    'in a <lumeo-form> with no form': `<lumeo-form>ALL</lumeo-form>${button(GET_ALL)}`,
    'and then their form': `<form>ALL${button('hx-get="URL" hx-include="previous #all, closest form"')}</form>`,
    'beside a form that wins': `ALL<form><input name="many" value="own">${button('hx-post="URL" hx-include="#all" name="text" value="b"')}</form>`,
    'under hx-vals': `ALL${button(`${GET_ALL} hx-vals='{"many":"a","none":"","extra":1}'`)}`,
    'under hx-params': `<div hx-params="tags,many,none">ALL${button(GET_ALL)}</div>`,
    'under hx-params="not"': `ALL${button(`${GET_ALL} hx-params="not many,stay.end"`)}`,
    'by an inherited "this"': `<div hx-include="this">ALL${button('hx-get="URL"')}</div>`,
    'by "inherit" and "next"': `<div hx-include="#all">${button('hx-get="URL" hx-include="inherit, next <input,a/>"')}<input name="n"></div>ALL`,
    'not when disinherited': `<div hx-include="this" hx-disinherit="*">ALL${button('hx-get="URL"')}</div>`,
  })) {
    it(`sends what native ones do: ${title}`, () => {
      const [ours, native] = [OURS, NATIVE].map((all) => markup.replace(/\bALL\b/, `<div id="all">${all}</div>`));
      return expectTwins(ours, native, go);
    });
  }

  it('sends for every control what a form would', async () => {
    const all = `<div id="all">${everyElement(library)}</div>`.replace(/<lumeo-output.*?<\/lumeo-output>/s, '');
    const inForm = (include) => `<lumeo-form><form>${all}${button(`hx-get="URL" hx-include="${include}"`)}</form>`;
    await expectTwins(inForm('#all'), inForm('closest form'), go);
  });

  it('keeps the values of htmx.ajax(), and reads the controls only once the request is confirmed', () =>
    expectTwins(...[OURS, NATIVE].map((all) => `<div id="all">${all}</div>${button(GET_ALL)}`), ({ $, server }) => {
      let confirm;
      $('#go').addEventListener('htmx:confirm', (event) => {
        event.preventDefault();
        confirm = event.detail.issueRequest;
      });
      htmx.ajax('get', server.url, { source: $('#go'), values: { tags: ['x', 'y'], object: { a: 1 } } });
      $('[name=text]').value = 'later';
      confirm(true);
    }));

  it('is stopped by a wrong control under hx-validate', () => {
    const markup = (tag) =>
      `<p id="all"><${tag} name="a" required></${tag}></p>${button(`${GET_ALL} hx-validate="true"`)}`;
    return expectTwins(markup('lumeo-input'), markup('input'), async ({ $, idle }) => {
      go({ $ });
      await idle();
      $('[name=a]').value = 'x';
      go({ $ });
    });
  });
});

describe('a request attribute on a Lumeo control', () => {
  const typeAndLeave = async ({ $, idle }) => {
    await click($('[name=a]'));
    await idle();
    await type('12');
    await press('Tab');
  };
  const toggleTwice = async ({ $, idle }) => {
    await click($('[name=a]'));
    await idle();
    await press(' ');
  };
  for (const [ours, native, steps, count] of [
    ['<lumeo-input HX></lumeo-input>', '<input HX>', typeAndLeave, 1],
    ['<lumeo-number-input HX></lumeo-number-input>', '<input type="number" HX>', typeAndLeave, 1],
    ['<lumeo-input HX hx-trigger="click"></lumeo-input>', '<input HX hx-trigger="click">', typeAndLeave, 1],
    ['<lumeo-switch HX></lumeo-switch>', '<input type="checkbox" HX>', toggleTwice, 2],
  ]) {
    it(`fires when it does on a native one: ${ours}`, () => {
      const place = (control) => `${control.replace('HX', 'name="a" hx-get="URL"')}<input>`;
      return expectTwins(place(ours), place(native), steps, count);
    });
  }

  it('sends the form once for a choice, also after htmx has processed the control again', () => {
    const form = (control) => `<lumeo-form><form>${control}<input name="b" value="1"></form></lumeo-form>`;
    return expectTwins(
      form(`<lumeo-radio-group name="a" hx-post="URL">${options('lumeo-radio', '')}</lumeo-radio-group>`),
      form(
        '<input type="radio" name="a" value="a" hx-post="URL"><input type="radio" name="a" value="b" hx-post="URL">',
      ),
      async ({ $, page, idle }) => {
        await click($('[value=a]'));
        await idle();
        $('[name=a]').title = 'Changed';
        htmx.process(page);
        await click($('[value=b]'));
      },
      2,
    );
  });
});

describe('the button of an htmx form', () => {
  const twinButtons = (markup, steps, count?) =>
    expectTwins(
      `<lumeo-form>${markup.replaceAll('BUTTON', 'lumeo-button')}</lumeo-form>`,
      markup.replaceAll('BUTTON', 'button'),
      steps,
      count,
    );
  const SAVE = '<BUTTON type="submit" id="go" name="do" value="save">Save</BUTTON>';
  const save = ({ $ }) => click($('#go'));

  for (const settings of [
    'hx-post="URL" hx-params="a"',
    'hx-post="URL" hx-params="not do"',
    `hx-post="URL" hx-vals='{"do":"other"}'`,
    'hx-post="URL"',
    'hx-get="URL"',
  ]) {
    const form = `<form ${settings}><input name="a" value="1"><input name="do" value="save">${SAVE}</form>`;
    it(`is sent as a native one is under ${settings}`, () => twinButtons(form, save));
  }

  it('is the clicked one after Enter pressed another, and is left out of a later request', () =>
    twinButtons(
      `<form hx-post="URL" hx-trigger="submit, refresh"><input name="a">
      <BUTTON type="submit" name="do" value="first" formmethod="put">First</BUTTON>${SAVE}</form>`,
      async ({ $, idle }) => {
        await click($('input'));
        await press('Enter');
        await idle();
        await save({ $ });
        await idle();
        await click($('input'));
        htmx.trigger($('form'), 'refresh');
      },
      3,
    ));

  it('skips htmx’s checks with formnovalidate', () => {
    const form = `<form hx-post="URL"><input name="a" required>${SAVE.replace('id=', 'formnovalidate id=')}</form>`;
    return expectTwins(form.replaceAll('BUTTON', 'lumeo-button'), form.replaceAll('BUTTON', 'button'), save);
  });

  it('makes only its own request if it has one', () =>
    twinButtons(`<form hx-post="URL"><input name="a">${SAVE.replace('id=', 'hx-put="URL" id=')}</form>`, save));

  it('is left to htmx in a form that is not ours', async () => {
    const form = (settings) => `<lumeo-form></lumeo-form><form hx-post="URL" ${settings}><input name="a" value="1">
      <button id="go" name="do" value="save" formmethod="put">Save</button></form>`;
    expect(await requestsOf(form('hx-params="a"'), save)).to.eql(['PUT  a=1']);
    expect(await requestsOf(form(`hx-vals='{"do":"other"}'`), save)).to.eql(['PUT  a=1&do=other']);
    // htmx knows nothing of a submitter that a script names.
    expect(await requestsOf(form(''), ({ $ }) => $('form[hx-post]').requestSubmit($('#go')))).to.eql(['POST  a=1']);
  });
});

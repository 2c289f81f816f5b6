import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import '../../../src/entries/index.js';
import { isChromium } from '../../support/accessibility-tree.js';
import { captureConsole, mount } from '../../support/form-page.js';
import { click, fill, press } from '../../support/person.js';
import { settled } from '../../support/waiting.js';

const OPTIONS = '<option value="1">One</option><option value="2">Two</option>';
const native = (type) => `<input name="x" type="${type}">`;
const both = (type) => [native(type), `<lumeo-input name="x" type="${type}"></lumeo-input>`];
const ours = (tag, attributes = '', children = '') => `<lumeo-${tag} name="x" ${attributes}>${children}</lumeo-${tag}>`;
const boxes = (type) => `<input name="x" type="${type}" value="1"><input name="x" type="${type}" value="2">`;

const LINES = [...both('text'), ...both('email'), ours('password-input')];
const AREAS = ['<textarea name="x"></textarea>', ours('textarea')];
const NUMBERS = [...both('number'), ours('number-input')];
const DAYS = [...both('date'), ours('date-picker')];
// Firefox makes a text box of a month and of a week.
const isSupported = (type) => Object.assign(document.createElement('input'), { type }).type === type;
const MOMENTS = ['datetime-local', 'time', 'month', 'week'].filter(isSupported).flatMap(both);
const ALWAYS_SET = ['range', 'color'].flatMap(both);
const SINGLE_CHOICES = [
  `<select name="x">${OPTIONS}</select>`,
  boxes('radio'),
  ours('select', '', OPTIONS),
  ours('combobox', '', OPTIONS),
  ours('radio-group', '', '<lumeo-radio value="1">One</lumeo-radio>'),
];
const LISTS = [
  `<select name="x" multiple>${OPTIONS}</select>`,
  boxes('checkbox'),
  ours('select', 'multiple', OPTIONS),
  ours('checkbox-group', '', '<lumeo-checkbox value="1">One</lumeo-checkbox>'),
];
const TICKS = [native('checkbox'), ours('checkbox'), ours('switch')];
const FILES = [native('file'), ours('file-upload')];
const SINGLES = [
  ...[...LINES, ...AREAS, native('hidden'), ...NUMBERS, ...DAYS, ...MOMENTS],
  ...[...ALWAYS_SET, ...SINGLE_CHOICES, ...TICKS],
];

const MOMENT = '2024-03-10T18:30:15.123Z';
const CASES = [
  ['an object', { from: 1, to: 2 }, [...SINGLES, ...FILES]],
  ['an object with a key', { id: 9, name: 'Nine' }, [...SINGLES, ...FILES]],
  ['an object with no prototype', Object.assign(Object.create(null), { a: 1 }), SINGLES],
  ['a map', new Map([['a', 1]]), SINGLES],
  ['a list', ['1', '2'], SINGLES],
  ['a list of objects', [{ id: 1 }, { id: 9 }], [...SINGLES, ...LISTS, ...FILES]],
  ['a Date', new Date(MOMENT), [...SINGLES, ...FILES]],
  ['an invalid Date', new Date(NaN), SINGLES],
  ['a timestamp', MOMENT, [...NUMBERS, ...DAYS, ...MOMENTS]],
  ['a word', 'abc', [...NUMBERS, ...DAYS, ...MOMENTS, ...ALWAYS_SET, ...SINGLE_CHOICES, ...TICKS]],
  ['a day that does not exist', '2023-02-30', DAYS],
  ['a count of milliseconds', 1710095415123, [...DAYS, ...MOMENTS]],
  ['a BigInt', 9007199254740993n, NUMBERS],
  ['more digits than a number holds', '9007199254740993', NUMBERS],
  ['Infinity', Infinity, NUMBERS],
  ['a number past the end of a slider', 150, both('range')],
  ['null', null, ALWAYS_SET],
  ['text with line ends', 'a\r\nb', [...LINES, ...AREAS]],
  ['a number with no option', 0, SINGLE_CHOICES],
  ['a list with an item that has no option', ['1', '9'], LISTS],
  ['the name of a stored file', 'cv.pdf', FILES],
];

const formOf = (controls, attributes = '') =>
  mount(`<lumeo-form ${attributes}>${controls}<input name="other"><button>Go</button></lumeo-form>`);

function allText(node) {
  const children = [...(node.shadowRoot?.childNodes ?? []), ...node.childNodes];
  return [node.data, typeof node.value === 'string' && node.value, ...children.map(allText)].join(' ');
}

describe('a value that a control cannot show', () => {
  const warnings = captureConsole('warn');

  for (const [title, value, controls] of CASES) {
    it(`stays in the model through an edit elsewhere and a reset: ${title}`, async () => {
      const named = controls.map((markup, index) => markup.replaceAll('name="x"', `name="x${index}"`));
      const { form, control, page, $ } = await formOf(named.join(''));
      const expectKept = (dirty) => {
        const { model } = form;
        controls.forEach((markup, index) => expect(model[`x${index}`], markup).to.eql(value));
        expect(form.controller.dirtyFields).to.eql(dirty);
      };
      form.model = Object.fromEntries(controls.map((_, index) => [`x${index}`, value]));
      expectKept([]);
      expect(
        `${allText(page)} ${[...new FormData($('form')).values()].filter((each) => !(each instanceof File))}`,
      ).not.to.match(/\[object|1970/);
      await fill(control('other'), 'a');
      expectKept(['other']);
      form.reset();
      await settled();
      expectKept([]);
    });
  }

  it('is given up for what the person types, even if that is nothing', async () => {
    for (const markup of NUMBERS) {
      const { form, control } = await formOf(markup);
      form.model = { x: 'abc' };
      await fill(control('x'), '5');
      expect(form.model.x).to.equal(5);
      await press('Backspace');
      expect([form.model.x, form.controller.dirtyFields]).to.eql([null, ['x']]);
    }
  });

  it('is not given up when the person only passes through', async () => {
    const { form, control, heard } = await formOf(native('text'));
    form.model = { x: { a: 1 } };
    await click(control('x'));
    await press('Tab');
    expect([form.model.x, heard('lumeo-change')]).to.eql([{ a: 1 }, []]);
  });

  it('is given up for a slider’s position, even the one that it started at', async () => {
    const { form, control } = await formOf(native('range'));
    form.model = { x: null };
    control('x').focus();
    await press('ArrowRight', 'ArrowLeft');
    expect(form.model.x).to.equal(50);
  });

  it('is back once the person has typed the same day again', async () => {
    const { form, control } = await formOf(ours('date-picker'));
    const date = new Date('2024-03-10');
    form.model = { x: date };
    await fill(control('x'), '2024-03-11');
    expect(form.model.x).to.equal('2024-03-11');
    await fill(control('x'), '2024-03-10');
    expect([form.model.x, form.controller.isDirty()]).to.eql([date, false]);
  });

  it('is reported by its type where the control stays empty, and does not satisfy required', async () => {
    const { form } = await formOf(`<lumeo-form-field label="Age" required>${native('number')}</lumeo-form-field>`);
    form.model = { x: 'secret' };
    expect(await form.validate()).to.equal(false);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain('cannot show the String that "x"').and.not.contain('secret');
  });

  it('is sent as JSON', async () => {
    const { form, posted } = await formOf(
      '<input name="a"><input name="b" type="date"><input name="c" type="number"><input name="d" type="number">',
      'action="URL" method="post" enhance enctype="application/json"',
    );
    form.model = { a: { to: 2 }, b: new Date(MOMENT), c: 5n, d: 9007199254740993n };
    form.requestSubmit();
    expect(JSON.parse((await posted())[0])).to.eql({ a: { to: 2 }, b: MOMENT, c: 5, d: '9007199254740993', other: '' });
  });

  it('is no unsaved change, and outlasts being hidden and a move of its row', async () => {
    const { form, control, $ } = await formOf(`<input type="checkbox" name="hide">
      <lumeo-form-field label="X" show-if="!hide">${native('date')}</lumeo-form-field>
      <lumeo-form-array name="rows"><template><input name="due" type="date">
        <button type="button" data-action="up">Up</button></template></lumeo-form-array>`);
    const rows = [{ due: new Date(MOMENT) }, { due: '2024-03-10T09:00:00Z' }];
    form.model = { x: MOMENT, rows };
    await settled();
    expect(form.controller.hasUnsavedChanges).to.equal(false);
    await click(control('hide'));
    await click(control('hide'));
    await click($('[data-lumeo-row="rows[1]"] [data-action=up]'));
    expect([form.model.x, form.controller.changedValues]).to.eql([MOMENT, { rows: [rows[1], rows[0]] }]);
  });

  it('is kept when it comes through values, and when those are handed back', async () => {
    const { form, control } = await formOf(native('date'));
    form.model = { x: '2024-03-10' };
    form.addEventListener('lumeo-change', ({ detail }) => (form.values = structuredClone(detail.model)));
    form.values = { x: MOMENT };
    await fill(control('other'), 'a');
    expect(form.controller.changedValues).to.eql({ x: MOMENT, other: 'a' });
  });

  it('is shown once its native option comes', async () => {
    const { form, $ } = await formOf(`${boxes('radio')}<select name="y" multiple>${OPTIONS}</select>`);
    form.model = { x: 3, y: [1, 3] };
    $('[type=radio]').insertAdjacentHTML('afterend', '<input name="x" type="radio" value="3">');
    $('select').insertAdjacentHTML('beforeend', '<option value="3">Three</option>');
    await settled();
    expect(`${new URLSearchParams(new FormData($('form')))}`).to.equal('x=3&y=1&y=3&other=');
    expect(form.controller.isDirty()).to.equal(false);
  });
});

describe('a value that a control can show in its own way', () => {
  for (const [value, expected, controls] of [
    [7, '7', [...LINES, ...AREAS]],
    [null, '', [...LINES, ...AREAS]],
    ['1.50', 1.5, NUMBERS],
    ['', null, [...NUMBERS, ...DAYS]],
    [null, false, TICKS],
    [1, true, TICKS],
    ['0', false, TICKS],
    ['1', ['1'], LISTS],
    [null, [], [...LISTS, ...FILES]],
  ]) {
    it(`reads as the control has it: ${JSON.stringify(value)} as ${JSON.stringify(expected)}`, async () => {
      for (const markup of controls) {
        const { form } = await formOf(markup);
        form.model = { x: value };
        expect(form.model.x, markup).to.eql(expected);
      }
    });
  }
});

describe('a loaded moment', () => {
  // WebKit's driver cannot change the time zone.
  const itInZone = isChromium || /Firefox/.test(navigator.userAgent) ? it : it.skip;

  for (const zone of ['America/Los_Angeles', 'Pacific/Auckland']) {
    itInZone(`is shown on its day in UTC, or as written, and at the local time in ${zone}`, async () => {
      await executeServerCommand('time-zone', zone);
      try {
        const evening = new Date(2024, 2, 1, 22, 30, 15);
        const days = [
          new Date('2024-03-01'),
          new Date('2024-03-01T00:30Z'),
          new Date('2024-03-01T23:30Z'),
          '2024-03-01T23:00:00-08:00',
        ];
        for (const [controls, values, text] of [
          [DAYS, days, '2024-03-01'],
          [both('month'), days, '2024-03'],
          [both('datetime-local'), [evening, evening.toJSON()], '2024-03-01T22:30'],
          [both('time'), [evening, evening.toJSON()], '22:30'],
          [['<input name="x" type="time" step="1">'], [evening], '22:30:15'],
        ]) {
          for (const markup of controls) {
            const { form, control } = await formOf(markup);
            // Firefox has no input for a month.
            if (control('x').type === 'text') continue;
            for (const x of values) {
              form.model = { x };
              expect([control('x').value, form.model.x, form.controller.isValid], markup).to.eql([text, x, true]);
            }
          }
        }
      } finally {
        await executeServerCommand('time-zone');
      }
    });
  }
});

describe('an object for a native choice', () => {
  const ONE = { id: 1, name: 'One' };

  for (const markup of [`<select name="x">${OPTIONS}</select>`, boxes('radio'), native('hidden')]) {
    it(`is matched and posted by its id in ${markup}`, async () => {
      const { form, posted } = await formOf(markup, 'SEND');
      form.model = { x: ONE };
      form.requestSubmit();
      expect([await posted(), form.model.x, form.controller.isDirty()]).to.eql([['x=1&other='], ONE, false]);
    });
  }

  it('is matched by the member that value-key names', async () => {
    const { form, control } = await formOf(`<select name="x" value-key="code">${OPTIONS}</select>`);
    form.model = { x: { id: 1, code: '2' } };
    expect([control('x').value, form.model.x]).to.eql(['2', { id: 1, code: '2' }]);
  });

  it('gives way to an object with only the id of another option, and comes back', async () => {
    const { form, $ } = await formOf(`${boxes('radio')}${boxes('checkbox').replaceAll('"x"', '"y"')}`);
    form.model = { x: ONE, y: [ONE] };
    await click($('[name=x][value="2"]'));
    await click($('[name=y][value="2"]'));
    expect(form.model).to.eql({ x: { id: 2 }, y: [ONE, { id: 2 }], other: '' });
    await click($('[name=x][value="1"]'));
    expect(form.model.x).to.eql(ONE);
  });
});

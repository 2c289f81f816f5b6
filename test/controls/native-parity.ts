// What every control must do as its native twin does. Each case runs against the twin first, which proves the case.
import { expect } from '@open-wc/testing';
import { focusedNode, itWithTree } from '../support/accessibility-tree.js';
import { click, press } from '../support/person.js';
import { settled } from '../support/waiting.js';
import { autofillCases } from './autofill-parity.js';
import { describeControlContract } from './control-contract.js';
import { enterCases } from './enter-parity.js';
import { restoreCases } from './restore-parity.js';
import { record, stage } from './stage.js';

export interface Row {
  tag: string;
  /** Markup with these attributes, and with a default value if asked. A group puts an `id` on its first input only. */
  ours(attributes: string, hasDefault?: boolean): string;
  /** The same for the native twin. Leave it out where HTML has none. */
  native?(attributes: string, hasDefault?: boolean): string;
  /** What is sent when it has no value, with its default, and after `edit` or `assign` on one without a default. */
  sends: { empty: string[]; default?: string[]; edited: string[] };
  /** One edit with real keys or clicks, which is committed once focus leaves. */
  edit(control, isNative: boolean): Promise<void>;
  /** The same value, set by script. */
  assign(control, isNative: boolean): void;
  /** The text that a browser would fill in to give `sends.edited`. Leave it out where browsers fill nothing. */
  autofill?: string;
  /** What Enter does: `submits` through a default button, or also `alone`, as a form's only text field. */
  enter?: 'submits' | 'alone';
  /** The tag that defines it in another page, if no entry of ours does. */
  script?: string;
  /** Titles of cases that make no sense for this kind of control. */
  except?: RegExp;
  /** Further cases for both twins. */
  more?(twin: Twin): void;
}

export interface Twin extends Row {
  isNative: boolean;
  markup(attributes?: string, hasDefault?: boolean): string;
  /** Like `it`, but minds `except`. */
  test(title: string, body: () => Promise<void>, run?): void;
}

export function describeParity(row: Row) {
  for (const isNative of row.native ? [true, false] : [false]) {
    describe(isNative ? `the native twin of ${row.tag}` : row.tag, () => {
      const twin: Twin = {
        ...row,
        isNative,
        markup: (attributes = '', hasDefault) =>
          row[isNative ? 'native' : 'ours'](`name="x" ${attributes}`, hasDefault),
        edit: (control) => row.edit(control, isNative),
        assign: (control) => row.assign(control, isNative),
        test: (title, body, run = it) => row.except?.test(title) || run(title, body),
      };
      for (const cases of [submissionCases, validityCases, labelCases, restoreCases]) cases(twin);
      if (row.autofill) autofillCases(twin);
      if (row.enter) enterCases(twin);
      row.more?.(twin);
      if (!isNative) describeControlContract(twin);
    });
  }
}

function submissionCases({ test, markup, sends, edit, assign }) {
  test('sends its empty state', async () => {
    expect((await stage(`<form>${markup()}</form>`)).values()).to.eql(sends.empty);
  });

  test('sends an edit, with input and then one change, and the form up to date in both', async () => {
    const { form, control, values, find } = await stage(`<form>${markup()}<button>Go</button></form>`);
    const seen = [];
    for (const type of ['input', 'change']) {
      form.addEventListener(type, (event) => seen.push([type, event.target.name, event.composed, values()]));
    }
    await edit(control);
    find('form > button').focus();
    await settled();
    expect(seen.slice(-2).map(([type, name, , sent]) => [type, name, sent])).to.eql([
      ['input', 'x', sends.edited],
      ['change', 'x', sends.edited],
    ]);
    expect(seen.filter(([type]) => type === 'change').map(([, , composed]) => composed)).to.eql([false]);
  });

  test('sends a value set by script at once, and fires nothing', async () => {
    const { form, control, values } = await stage(`<form>${markup()}</form>`);
    const seen = record(form, 'input', 'change');
    assign(control);
    expect(values()).to.eql(sends.edited);
    await settled();
    expect(seen).to.eql([]);
  });

  test('follows its name at once, and sends nothing without one', async () => {
    const { form, control } = await stage(`<form>${markup()}</form>`);
    assign(control);
    const named = form.querySelectorAll('[name=x]');
    for (const element of named) element.name = 'y';
    expect([...new Set([...new FormData(form).keys()].map((name) => name.split('.')[0]))]).to.eql(['y']);
    for (const element of named) element.removeAttribute('name');
    expect([...new FormData(form)]).to.eql([]);
  });

  for (const hasDefault of sends.default ? [false, true] : [false]) {
    test(`resets to its ${hasDefault ? 'default' : 'empty state'} at once, and fires nothing`, async () => {
      const { form, control, values } = await stage(`<form>${markup('', hasDefault)}</form>`);
      const start = hasDefault ? sends.default : sends.empty;
      expect(values()).to.eql(start);
      await edit(control);
      control.blur();
      expect(values()).not.to.eql(start);
      const seen = record(form, 'input', 'change');
      form.reset();
      expect(values()).to.eql(start);
      await settled();
      expect(seen).to.eql([]);
    });
  }

  test('belongs to the form that its form attribute names', async () => {
    const { form, control, values, find } = await stage(
      `<form id="far"></form><form id="near">${markup('form="far"')}</form>`,
    );
    assign(control);
    expect(control.form === form).to.be.true;
    expect(values()).to.eql(sends.edited);
    expect([...new FormData(find('#near'))]).to.eql([]);
    control.setAttribute('form', 'nothing');
    expect(control.form === null).to.be.true;
  });

  test('keeps its value when it is moved to another form', async () => {
    const { form, control, values, find } = await stage(`<form></form><form><div id="row">${markup()}</div></form>`);
    assign(control);
    form.append(find('#row'));
    expect(values()).to.eql(sends.edited);
  });

  for (const [how, own, inherited] of [
    ['its attribute', 'disabled', ''],
    ['a fieldset', '', 'disabled'],
  ]) {
    test(`is not sent, validated or focused while disabled by ${how}`, async () => {
      const { root, form, control, values } = await stage(
        `<form><fieldset ${inherited}>${markup(`required ${own}`)}</fieldset></form>`,
      );
      expect([form.checkValidity(), control.willValidate, control.validationMessage]).to.eql([true, false, '']);
      expect([control.matches(':disabled'), control.disabled]).to.eql([true, !!own]);
      const seen = record(root, 'input', 'change', 'focusin');
      control.focus();
      await click(control);
      expect(seen).to.eql([]);
      assign(control);
      expect(values()).to.eql([]);
      for (const element of root.querySelectorAll('fieldset, [name=x]')) element.disabled = false;
      expect(values()).to.eql(sends.edited);
      await settled();
      control.focus();
      expect(control.contains(document.activeElement)).to.be.true;
    });
  }

  test('stays enabled in the legend of a disabled fieldset', async () => {
    const { control, values } = await stage(`<form><fieldset disabled><legend>${markup()}</legend></fieldset></form>`);
    await edit(control);
    expect(values()).to.eql(sends.edited);
  });
}

function validityCases({ test, markup, edit, assign }) {
  test('blocks a submit while required and empty, and takes focus', async () => {
    const { control, sent, find } = await stage(`<form>${markup('required')}<button>Go</button></form>`);
    const seen = record(control, 'invalid');
    await click(find('form > button'));
    expect([sent, seen]).to.eql([[], ['invalid']]);
    expect(control.contains(document.activeElement)).to.be.true;
    expect([control.validity.valueMissing, control.matches(':invalid')]).to.eql([true, true]);
    expect(control.validationMessage.trim()).not.to.equal('');
    await edit(control);
    find('form > button').click();
    expect(sent).to.have.length(1);
  });

  test('judges a change of required or of value at once', async () => {
    const { form, control } = await stage(`<form>${markup()}</form>`);
    control.required = true;
    expect([control.hasAttribute('required'), control.checkValidity()]).to.eql([true, false]);
    assign(control);
    expect([form.checkValidity(), control.validationMessage]).to.eql([true, '']);
  });

  test('keeps a custom error, beside its own faults, until it is cleared', async () => {
    const { form, control } = await stage(`<form>${markup('required')}</form>`);
    control.setCustomValidity('Taken.');
    expect([control.validity.customError, control.validity.valueMissing]).to.eql([true, true]);
    form.reset();
    assign(control);
    expect([form.checkValidity(), control.validationMessage]).to.eql([false, 'Taken.']);
    control.setCustomValidity('');
    expect([form.checkValidity(), control.validity.customError]).to.eql([true, false]);
  });
}

function labelCases({ test, markup }) {
  test('takes focus from a click on its label', async () => {
    const { control, find } = await stage(`<label for="c">Outer</label>${markup('id="c"')}`);
    expect(control.labels[0] === find('label')).to.be.true;
    await click(find('label'));
    expect(control.contains(document.activeElement)).to.be.true;
  });

  test('is reached by Tab, with one focus and one blur', async () => {
    const { control, find } = await stage(`<input id="before">${markup()}`);
    const seen = record(control, 'focus', 'blur');
    find('#before').focus();
    await press('Tab');
    expect(control.contains(document.activeElement)).to.be.true;
    await press('Shift+Tab');
    expect(seen).to.eql(['focus', 'blur']);
  });

  const exposes = (title, page, expected, prepare?) =>
    test(
      title,
      async () => {
        const staged = await stage(page);
        prepare?.(staged);
        staged.control.focus();
        await settled();
        expect(await focusedNode()).to.include(expected);
      },
      itWithTree,
    );
  exposes('is named by a label after it', `${markup('id="c"')}<label for="c">Outer</label>`, { name: 'Outer' });
  exposes('is named by a label around it', `<label>Outer ${markup('', true)}</label>`, { name: 'Outer' });
  exposes('is named by a label that comes late', markup('id="c"'), { name: 'Late' }, ({ root }) =>
    root.insertAdjacentHTML('afterbegin', '<label for="c">Late</label>'),
  );
  exposes('is named by aria-label', `<label for="c">Outer</label>${markup('id="c" aria-label="Own"')}`, {
    name: 'Own',
  });
  exposes(
    'is named and described by the elements that aria-* names',
    `${markup('aria-labelledby="a b" aria-describedby="d" aria-invalid="true"')}
     <p id="a">One</p><p id="b">two</p><p id="d">Hint</p>`,
    { name: 'One two', description: 'Hint', invalid: 'true' },
  );
}

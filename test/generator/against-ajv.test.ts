import { expect } from '@open-wc/testing';
import Ajv from 'ajv';
import fc from 'fast-check';
import { fromJsonSchema } from '../../src/entries/validation.js';
import { captureConsole } from '../support/form-page.js';
import { fuzzing } from '../support/fuzzing.js';
import { settled } from '../support/waiting.js';
import { generate } from './generated-page.js';
import { schemasWithValues } from './random-schemas.js';

const isDate = (text) => /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text) === true;
const ajv = new Ajv({ strict: false, formats: { date: isDate } });

/** A form gives some keys a value that nobody has entered: an unticked box is false, and a list with no rows is empty. */
function withoutFilledIn(value, given) {
  if (typeof value !== 'object' || !value || typeof given !== 'object' || !given) return value;
  if (Array.isArray(value)) return value.map((item, index) => withoutFilledIn(item, given[index]));
  return Object.fromEntries(Object.keys(given).map((key) => [key, withoutFilledIn(value[key], given[key])]));
}

function enter(control, value) {
  control.value = value;
  for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
}

/** Does one thing that a person could do. Each text that it types is new. */
function edit(form, [which, how], turn) {
  const all = form.querySelectorAll('lumeo-form-field > *, lumeo-button:not([type=submit],[disabled],[hidden])');
  const control = all[which % all.length];
  const parts = control?.querySelectorAll('option,lumeo-checkbox') ?? [];
  if (!control) return;
  if (control.matches('lumeo-button,lumeo-checkbox')) control.click();
  else if (control.matches('lumeo-checkbox-group')) parts[how % parts.length].click();
  else if (control.matches('lumeo-select')) enter(control, parts[how % parts.length].value);
  else if (how % 5 === 0) enter(control, '');
  else if (control.matches('lumeo-number-input')) enter(control, `${how % 5}`);
  else if (control.matches('lumeo-date-picker')) enter(control, '2024-01-02');
  else enter(control, control.matches('[data-lumeo-json]') ? `["typed${turn}_"]` : `typed${turn}_`);
}

describe('a generated form, beside Ajv', () => {
  captureConsole('warn');
  const errors = captureConsole('error');

  async function forEachCase(arbitraries, runs, check) {
    const { page } = await generate(undefined);
    const property = fc.asyncProperty(schemasWithValues, ...arbitraries, async ({ schema, value }, ...rest) => {
      const form = Object.assign(document.createElement('lumeo-auto-form'), { schema });
      page.replaceChildren(form);
      await form.updateComplete;
      await check({ form, schema, value, accepts: (data) => ajv.validate(schema, data) }, ...rest);
      ajv.removeSchema(schema);
      expect(errors).to.eql([]);
    });
    await fc.assert(property, { ...fuzzing(runs), endOnFailure: true });
  }

  it('gives the same verdict on a loaded value, and gives a valid one back unchanged', async function () {
    this.timeout(600_000);
    const verdicts = [];
    await forEachCase([fc.boolean()], 150, async ({ form, schema, value, accepts }, followsAnother) => {
      if (followsAnother) form.model = { kind: 'b', a: 'one', b: { c: 3 } };
      form.model = value;
      await settled();
      const isValid = accepts(value);
      verdicts.push(isValid);
      const onServer = fromJsonSchema(schema)['~standard'].validate(value);
      expect(onServer.issues ? undefined : onServer.value, JSON.stringify(onServer)).to.eql(
        isValid ? value : undefined,
      );
      const passes = await form.validate();
      const said = JSON.stringify([form.model, form.controller.errors]);
      if (isValid) expect([passes, form.model], said).to.eql([true, value]);
      else if (passes) expect([accepts(form.model), withoutFilledIn(form.model, value)], said).to.eql([true, value]);
    });
    expect(Math.min(...[true, false].map((each) => verdicts.filter((verdict) => verdict === each).length))).to.be.above(
      20,
    );
  });

  it('after any edits sends only what Ajv accepts, and nothing from a field that is gone', async function () {
    this.timeout(600_000);
    const edits = fc.array(fc.tuple(fc.nat(99), fc.nat(99)), { minLength: 3, maxLength: 14 });
    let sendable = 0;
    await forEachCase([fc.boolean(), edits], 100, async ({ form, value, accepts }, isLoaded, steps) => {
      if (isLoaded) form.model = value;
      for (const [turn, step] of steps.entries()) {
        await settled();
        edit(form, step, turn);
        await settled();
        const posted = JSON.stringify(form.model);
        const onPage = [...form.querySelectorAll('lumeo-form-field > *')].map((control) => control.value).join();
        for (const typed of posted.match(/typed\d+_/g) ?? []) expect(onPage, `${turn}: ${posted}`).to.contain(typed);
        if (!(await form.validate())) continue;
        sendable++;
        expect(accepts(JSON.parse(posted)), `${turn}: ${posted}`).to.equal(true);
        for (const typed of onPage.match(/typed\d+_/g) ?? []) expect(posted, `${turn}`).to.contain(typed);
      }
    });
    expect(sendable).to.be.above(100);
  });
});

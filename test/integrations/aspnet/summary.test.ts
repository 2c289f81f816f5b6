import { expect } from '@open-wc/testing';
import { fill, press } from '../../support/person.js';
import { until } from '../../support/waiting.js';
import { input, shownIn, SUMMARY, withLumeo } from './razor-page.js';

const summary = (...messages) =>
  `<div class="validation-summary-errors" data-valmsg-summary="true"><ul><li>${messages.join('<li>')}</ul></div>`;
const flagged = (name, attributes = '') => `<input name="${name}" class="input-validation-error" ${attributes}>`;
const filledSpan = (name, message) =>
  `<span class="field-validation-error" data-valmsg-for="${name}" data-valmsg-replace="true">${message}</span>`;

const errorsOf = async (markup) => (await withLumeo(markup)).form.controller.errors;

describe('the messages that only Razor’s summary has', () => {
  it('gives the one that is left to the one wrong control with no span, until that is edited', async () => {
    const { form, control } = await withLumeo(
      summary('Taken.', 'Unknown.') + flagged('Title') + filledSpan('Title', 'Taken.') + flagged('Unit'),
    );
    expect(shownIn(form).summary).to.eql(['Title: Taken.', 'Unit: Unknown.']);
    await fill(control('Unit'), 'g');
    expect(shownIn(form)).to.deep.include({ summary: ['Title: Taken.'], controls: ['Title'] });
  });

  it('keeps one that has the same words as another field’s span', async () => {
    const markup = summary('No.', 'No.') + flagged('A') + filledSpan('A', 'No.') + filledSpan('A', 'No.');
    expect(await errorsOf(markup + flagged('B'))).to.eql({ A: ['No.'], B: ['No.'] });
  });

  it('gives a field a second error that is one of its rules’ messages, until it is edited', async () => {
    const { form, control } = await withLumeo(
      summary('Short.', 'Digits.', 'Closed.') +
        flagged('Code', 'data-val="true" data-val-regex="Digits." data-val-regex-pattern="(?>1+)"') +
        filledSpan('Code', 'Short.'),
    );
    expect(shownIn(form).summary).to.eql(['Code: Short.', 'Code: Digits.', 'Closed.']);
    await fill(control('Code'), '11');
    expect(shownIn(form).summary).to.eql(['Closed.']);
  });

  it('gives one to each row in turn, if as many rows have a wrong control with no span', async () => {
    const errors = await errorsOf(summary('One.', 'Two.') + flagged('Lines[0].Unit') + flagged('Lines[1].Id'));
    expect(errors).to.eql({ 'Lines[0].Unit': ['One.'], 'Lines[1].Id': ['Two.'] });
  });

  for (const names of [['A'], ['A', 'B'], ['Lines[0].A', 'Lines[0].B'], ['Lines[0].A', 'Gifts[1].A']]) {
    it(`does not guess which of two belongs to ${names.join(' or ')}`, async () => {
      const controls = names.map((name) => flagged(name)).join('');
      expect(await errorsOf(summary('One.', 'Two.') + controls)).to.eql({ '': ['One.', 'Two.'] });
    });
  }
});

describe('a field’s second error in a reply', () => {
  for (const [where, markup, expected] of [
    ['the summary', SUMMARY, { spans: { Title: 'Taken.' }, summary: ['Title: Taken.', 'Title: Rude.'] }],
    ['the span, if there is no summary', '', { spans: { Title: 'Taken. Rude.' }, summary: [] }],
  ]) {
    it(`shows in ${where}, until the field is edited`, async () => {
      const reply = { status: 400, json: { errors: { Title: ['Taken.', 'Rude.'] } } };
      const { form, control, heard } = await withLumeo(markup + input('Title', {}), reply);
      form.enhance = true;
      await fill(control('Title'), 'a');
      await press('Enter');
      await until(() => heard('lumeo-submit-error').length);
      expect(shownIn(form)).to.deep.include(expected);
      await fill(control('Title'), 'b');
      expect(shownIn(form)).to.deep.include({ spans: {}, summary: [] });
    });
  }
});

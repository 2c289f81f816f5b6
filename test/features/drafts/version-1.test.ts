// People have drafts like this one in their browsers. Never change its text: every release must open it whole.
import { expect } from '@open-wc/testing';
import '../../../src/entries/elements/form-steps.js';
import { click } from '../../support/person.js';
import { until } from '../../support/waiting.js';
import { input, list, store, visit } from './drafts-page.js';

const VERSION_1 = `{
  "version": 1,
  "saved": 1798160400000,
  "step": "party",
  "values": {
    "name": "Zoë",
    "address.city": "",
    "age": null,
    "nights": 2,
    "news": false,
    "days": ["sat", "sun"],
    "guests[i5iyjl8].name": "Bob",
    "guests[i5iyjl8].bags[c5bv5ge].kg": "11",
    "guests[+k3x9].name": "Di",
    "guests[+k3x9].bags[+7qa].kind": "box",
    "guests[+k3x9].bags[+7qa].kg": "1",
    "tags[cj4rokr-2]": "b",
    "notes[cztntfp].text": "First",
    "seats[c1acjfm6@0]": "B2",
    "contact[~2]": "By post"
  },
  "lists": {
    "guests": { "before": ["i7gvrg1", "i5iyjl8", "i5sy5a7"], "after": ["i5sy5a7", "+k3x9", "i5iyjl8"] },
    "guests[+k3x9].bags": { "before": [], "after": ["+7qa"] }
  }
}`;

const FORM = `<lumeo-form-steps>
  <lumeo-form-step name="you" label="You">
    ${input('name')}${input('address.city')}${input('age', 'type="number"')}${input('nights', 'type="number"')}
    ${input('news', 'type="checkbox"')}
    <input type="checkbox" name="days" value="sat"><input type="checkbox" name="days" value="sun">
  </lumeo-form-step>
  <lumeo-form-step name="party" label="Party">
    ${list('guests', `<input name="name">${list('bags', '<input name="kind"><input name="kg">')}`)}
    ${list('tags', '<input>')}${list('notes', '<input name="text">', 'min="1"')}<input name="seats[0]">
    <input name="contact" disabled><input name="contact">
  </lumeo-form-step>
</lumeo-form-steps>`;

const model = {
  address: { city: 'Oslo' },
  age: 30,
  news: true,
  guests: [
    { id: 17, name: 'Ann', bags: [] },
    { id: 18, name: 'Bo', bags: [{ kind: 'case', kg: '9' }] },
    { id: 19, name: 'Cy', bags: [] },
  ],
  tags: ['a', 'a'],
  seats: ['A1'],
};

const RESTORED = {
  name: 'Zoë',
  address: { city: '' },
  age: null,
  nights: 2,
  news: false,
  days: ['sat', 'sun'],
  guests: [
    { id: 19, name: 'Cy', bags: [] },
    { name: 'Di', bags: [{ kind: 'box', kg: '1' }] },
    { id: 18, name: 'Bob', bags: [{ kind: 'case', kg: '11' }] },
  ],
  tags: ['a', 'b'],
  notes: [{ text: 'First' }],
  seats: ['B2'],
  contact: 'By post',
};

describe('a draft of version 1', () => {
  it('opens whole', async () => {
    const { form, $ } = await visit(FORM, { key: store(VERSION_1), model });
    expect([form.model, $('lumeo-form-steps').current]).to.eql([RESTORED, 'party']);
  });

  it('opens whole, with a warning, if its request had no answer', async () => {
    const key = store(VERSION_1.replace('"step"', '"unanswered": true, "step"'));
    const { form, notice } = await visit(FORM, { key, model });
    expect(form.model).to.eql(RESTORED);
    await until(() => notice().includes('has been restored. It may have been sent already.'));
  });

  it('opens whole on request, if it was posted', async () => {
    const key = store(VERSION_1.replace('"step"', '"sent": true, "expires": 8000000000000, "step"'));
    const { form, part, $ } = await visit(FORM, { key, model });
    expect(form.controller.isDirty()).to.equal(false);
    await click(part('draft-restore'));
    expect([form.model, $('lumeo-form-steps').current]).to.eql([RESTORED, 'party']);
  });
});

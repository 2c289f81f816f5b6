import { expect } from '@open-wc/testing';
import { annotate, required } from '../../../src/entries/validation.js';
import { mount } from '../../support/form-page.js';
import { fill } from '../../support/person.js';
import { settled } from '../../support/waiting.js';

class Town {
  accessor name = 'Leeds';
}

class Person {
  accessor name = 'Ada';
  accessor town = new Town();

  get greeting() {
    return `Dear ${this.name}`;
  }
}
annotate(Person, { name: [required()] });

describe('a model whose values are in #private fields', () => {
  const MARKUP = '<lumeo-form><input name="name"><input name="town.name"></lumeo-form>';

  it('fills the form, is edited and checked as its class, and is not changed', async () => {
    const { form, control } = await mount(MARKUP);
    const person = (form.model = new Person());
    await fill(control('town.name'), 'York');
    expect(JSON.stringify(form.model)).to.equal('{"name":"Ada","town":{"name":"York"}}');
    expect([form.model instanceof Person, form.model.greeting, person.town.name]).to.eql([true, 'Dear Ada', 'Leeds']);
    await fill(control('name'), '');
    await form.validate();
    expect(form.controller.errors).to.eql({ name: ['Name must be filled in.'] });
  });

  it('keeps what was typed when it is set again, and leaves out a disabled control', async () => {
    const { form, control } = await mount(MARKUP);
    const person = (form.model = new Person());
    await fill(control('town.name'), 'York');
    form.model = person;
    control('name').disabled = true;
    await settled();
    expect([form.model.name, form.model.town.name, form.controller.isValid]).to.eql([undefined, 'York', true]);
  });
});

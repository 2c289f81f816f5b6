import { expect } from '@open-wc/testing';
import * as extend from '../../src/entries/extend.js';
import { FormController } from '../../src/entries/lite.js';
import { mount } from '../support/form-page.js';
import { click, fill } from '../support/person.js';
import { settled } from '../support/waiting.js';

const guide = await (await fetch('/docs/extend.md')).text();
const example = (language) => new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 's').exec(guide)[1];

describe('lumeo-forms/extend', () => {
  it('is all in the guide', () => {
    expect(Object.keys(extend).filter((name) => !guide.includes(`\`${name}(`))).to.eql([]);
  });

  it('runs the guide’s feature in a form that was there before it', async () => {
    const { $, field, control, message, heard } = await mount(
      `<lumeo-form>${example('html')}<button>Send</button></lumeo-form>`,
    );
    new Function('extend', example('js').replace(/^import (.*) from .*/, 'const $1 = extend;'))(extend);
    await fill(control('comment'), 'HELLO');
    await click($('button'));
    expect([message('comment'), heard('lumeo-valid-submit')]).to.eql(['Write Comment without shouting.', []]);
    await fill(control('comment'), 'Hello');
    expect(message('comment')).to.equal('');
    await fill(control('comment'), 'HELLO');
    field('comment').removeAttribute('data-quiet');
    await settled();
    await click($('button'));
    expect([message('comment'), heard('lumeo-valid-submit').length]).to.eql(['', 1]);
  });

  it('keeps an element out until its last reason has gone, also from inside a hook', async () => {
    const { $, form } = await mount('<lumeo-form><input name="a"><p><input name="b" value="kept"></p></lumeo-form>');
    const { controller } = form;
    controller.use({
      name: 'lock',
      beforeValidate: () => extend.setExcluded(controller, $('p'), 'lock', !extend.peekModel(controller).a),
    });
    controller.reset();
    extend.setExcluded(controller, $('p'), 'other', true);
    controller.setValue('a', 'open');
    expect([form.model, [...new FormData(form.form).keys()]]).to.eql([{ a: 'open' }, ['a']]);
    extend.setExcluded(controller, $('p'), 'other', false);
    expect([form.model, extend.isExcluded($('[name=b]'))]).to.eql([{ a: 'open', b: 'kept' }, false]);
  });

  it('says so when it is given a controller that has no page', () => {
    expect(() => extend.fieldsIn(new FormController())).to.throw('needs the controller of a <lumeo-form>');
  });
});

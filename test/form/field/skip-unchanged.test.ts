import { expect } from '@open-wc/testing';
import { createValidator } from '../../../src/entries/validation.js';
import { mount } from '../../support/form-page.js';
import { click, fill } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';

const markup = (attributes = '') => `<lumeo-form>
  <lumeo-form-field label="Name" async-skip-unchanged ${attributes}><input name="name"></lumeo-form-field>
  <input name="town"><button>Save</button>
</lumeo-form>`;

/** Each way to ask whether a name is free. `isFree` notes the question. */
const WAYS = {
  asyncValidator: ({ field }, isFree) => {
    field('name').asyncValidator = async (name) => (isFree(name) ? null : 'Taken.');
  },
  'an async rule': ({ form }, isFree) => {
    const rule = async (name) => !name || isFree(name);
    form.validator = createValidator((v) => v.ruleFor('name').mustAsync(rule).withMessage('Taken.'));
  },
};

for (const [way, install] of Object.entries(WAYS)) {
  describe(`async-skip-unchanged, with ${way}`, () => {
    async function open() {
      const page = await mount(markup());
      const taken = ['Ada', 'Mary'];
      const asked = [];
      install(page, (name) => asked.push(name) && !taken.includes(name));
      page.form.addEventListener('lumeo-valid-submit', ({ detail }) => {
        taken.push(detail.model.name);
        detail.respondWith(Promise.resolve());
      });
      const save = async () => {
        const count = page.heard('lumeo-submit-success').length;
        await click(page.$('button'));
        await until(() => page.heard('lumeo-submit-success').length > count);
      };
      return { ...page, asked, save };
    }

    it('passes the loaded value unasked, even when it is typed back, and asks about any other', async () => {
      const { form, control, message, asked, save } = await open();
      form.model = { name: 'Ada' };
      await fill(control('name'), 'Mary');
      await click(control('town'));
      await until(() => message('name') === 'Taken.');
      await fill(control('name'), 'Ada');
      await save();
      expect(asked).to.include('Mary').and.not.include('Ada');
    });

    it('goes by the saved value after a save', async () => {
      const { form, control, asked, save } = await open();
      form.model = { name: 'Ada' };
      await fill(control('name'), 'Grace');
      await save();
      form.controller.clearErrors();
      asked.length = 0;
      await fill(control('name'), 'Grace');
      await save();
      expect(asked).to.not.include('Grace');
      await fill(control('name'), 'Ada');
      expect(await form.validate()).to.equal(false);
    });

    it('takes back a refusal when a record with that value comes late', async () => {
      const { form, control, message, save } = await open();
      await fill(control('name'), 'Ada');
      await click(control('town'));
      await until(() => message('name') === 'Taken.');
      form.model = { name: 'Ada', town: 'Bonn' };
      await settled();
      expect(message('name')).to.equal('');
      await save();
    });
  });
}

describe('async-skip-unchanged', () => {
  it('sends no request to async-validator-url for the loaded value', async () => {
    const { form, server } = await mount(markup('async-validator-url="URL"'), { json: false });
    form.model = { name: 'Ada' };
    expect(await form.validate()).to.equal(true);
    form.values = { name: 'Mary' };
    expect(await form.validate()).to.equal(false);
    expect((await server.requests()).map(({ query }) => query)).to.eql(['name=Mary']);
  });

  it('still runs the sync rules, and those that depend on a skipped one', async () => {
    const { form } = await mount(markup());
    form.validator = createValidator((v) =>
      v
        .ruleFor('name')
        .mustAsync(async () => false)
        .dependentRules(() => v.ruleFor('town').notEmpty()),
    );
    form.model = { name: 'Ada', town: '' };
    expect(await form.validate()).to.equal(false);
    expect(Object.keys(form.controller.errors)).to.eql(['town']);
  });

  it('follows a row that moves, and asks about a new one', async () => {
    const { form, $ } = await mount(
      `<lumeo-form><lumeo-form-array name="users"><template>
      <lumeo-form-field label="Name" async-skip-unchanged async-validator-url="URL"><input name="name"></lumeo-form-field>
    </template></lumeo-form-array></lumeo-form>`,
      { json: false },
    );
    form.model = { users: [{ name: 'Ada' }, { name: 'Mary' }] };
    $('lumeo-form-array').removeAt(0);
    $('lumeo-form-array').add({ name: 'Grace' });
    await form.validate();
    expect(Object.keys(form.controller.errors)).to.eql(['users[1].name']);
  });
});

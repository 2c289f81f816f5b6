import { expect } from '@open-wc/testing';
import '../../../src/entries/index.js';
import { mount } from '../../support/form-page.js';
import { painted, until } from '../../support/waiting.js';

const COUNT = 400;
const LAST = COUNT - 1;

const labelled = (at, attributes, after = '') =>
  `<div><label for="f${at}">F${at}</label><input id="f${at}" name="f${at}" ${attributes}>${after}</div>`;

const PAGES = {
  'inline messages': { setting: 'inline-messages', field: (at) => labelled(at, 'required') },
  'GOV.UK’s messages': { setting: 'inline-messages="govuk"', field: (at) => labelled(at, 'required'), list: 'ul' },
  'Razor’s spans': {
    before: '<div data-valmsg-summary="true"><ul></ul></div>',
    field: (at) =>
      labelled(
        at,
        `data-val="true" data-val-required="F${at} must be filled in."`,
        `<span data-valmsg-for="f${at}" data-valmsg-replace="true"></span>`,
      ),
    list: 'ul',
  },
};

for (const [name, { setting = '', before = '', field, list }] of Object.entries(PAGES)) {
  describe(`${name} in a long form`, () => {
    async function mountLong() {
      const fields = Array.from({ length: COUNT }, (_, at) => field(at)).join('');
      const page = await mount(`<lumeo-form ${setting}><form>${before}${fields}</form></lumeo-form>`);
      scrollTo(0, 0);
      await painted();
      const controls = [...page.form.querySelectorAll('input')];
      const shows = (control) => control.parentElement.textContent.includes(`${control.labels[0].textContent} must be`);
      const listed = () => (list ? page.form.querySelectorAll(`${list} > li`).length : COUNT);
      return { form: page.form, controls, shows, listed };
    }

    it('are on screen in the first frame of a refusal, and the rest soon', async () => {
      const { form, controls, shows, listed } = await mountLong();
      form.requestSubmit();
      for (let turn = 0; turn < 10; turn++) await undefined;
      await new Promise(requestAnimationFrame);
      const onScreen = controls.filter((control) => {
        const { top, bottom } = control.getBoundingClientRect();
        return bottom > 0 && top < innerHeight;
      });
      expect([onScreen.every(shows), shows(controls[LAST]), controls[LAST].ariaInvalid]).to.eql([true, false, 'true']);
      if (list) expect(listed()).to.be.within(1, COUNT / 2);
      await until(() => listed() === COUNT && controls.every(shows));
    });

    it('come at once for a control that takes focus', async () => {
      const { form, controls, shows } = await mountLong();
      form.requestSubmit();
      for (let turn = 0; turn < 10; turn++) await undefined;
      controls[LAST].focus({ preventScroll: true });
      expect(shows(controls[LAST])).to.equal(true);
    });

    it('are all there for a program that awaits validate()', async () => {
      const { form, controls, shows, listed } = await mountLong();
      await form.validate();
      expect(controls.every(shows)).to.equal(true);
      form.requestSubmit();
      await form.updateComplete;
      expect(listed()).to.equal(COUNT);
    });
  });
}

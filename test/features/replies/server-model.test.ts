import { expect } from '@open-wc/testing';
import { parseSubmission } from '../../../src/entries/server.js';
import { mount } from '../../support/form-page.js';
import { click, fill } from '../../support/person.js';

const CONTROLS = `
  <input name="code"><input name="age" type="number" step="any" value="1"><textarea name="note"></textarea>
  <input name="born" type="date"><input name="address[city]">
  <input name="items[0].qty" type="number" value="2"><input name="items[1].qty" type="number" value="3">
  <input name="terms" type="checkbox"><input name="news" type="checkbox" value="true"><input name="news" type="hidden" value="false">
  <input name="tags" type="checkbox" value="a"><input name="tags" type="checkbox" value="b">
  <input name="size" type="radio" value="s"><input name="size" type="radio" value="m">
  <select name="colours" multiple><option>red</option><option>blue</option></select>
  <lumeo-checkbox name="copy">Copy</lumeo-checkbox><lumeo-input name="nick"></lumeo-input>`;

describe('the model that parseSubmission gives', () => {
  for (const settings of [
    'method="get"',
    'method="post"',
    'method="post" enctype="multipart/form-data"',
    'enctype="application/json"',
  ]) {
    it(`equals the browser’s, with ${settings}`, async () => {
      const { form, control, server } = await mount(
        `<lumeo-form enhance action="URL" ${settings}>${CONTROLS}</lumeo-form>`,
      );
      const defaults = form.model;
      async function compare(index) {
        form.requestSubmit();
        const { method, url, headers, body } = await server.request(index);
        const init = { method, headers: { 'content-type': headers['content-type'] }, body: body || null };
        const { value } = await parseSubmission(new Request(url, init), () => ({}), { defaults });
        expect(value).to.eql(form.model);
      }
      await compare(0);

      await fill(control('code'), '007');
      await fill(control('age'), '1.5');
      await fill(control('items[1].qty'), '');
      for (const name of ['news', 'tags', 'size', 'copy']) await click(control(name));
      form.model = { ...form.model, note: 'a\nb', born: '2024-02-29', colours: ['blue'], nick: ' Zoë ' };
      await compare(1);
    });
  }
});

import { expect } from '@open-wc/testing';
import { profileForm } from '../../demo/pages/gallery/specimens/profile-form.js';
import { emptyProfile, sampleProfile } from '../../demo/pages/rules/profile.js';
import * as library from '../../src/entries/index.js';
import { parseSubmission } from '../../src/entries/server.js';
import { exportedTags } from '../support/every-element.js';
import { mount } from '../support/form-page.js';
import { click } from '../support/person.js';
import { settled } from '../support/waiting.js';

const MODEL = {
  ...sampleProfile,
  name: ' Zoë "Z" Müller & 子 ',
  bio: 'Two lines,\nwith <b>+%20</b> 🙂',
  files: [new File(['%PDF é'], 'résumé.pdf', { type: 'application/pdf' })],
};

const comparable = async ({ files, ...rest }) => ({
  ...rest,
  files: await Promise.all(files.map(async (file) => [file.name, file.type, await file.text()])),
});

const mountProfile = (attributes) => mount(profileForm.markup.replace(/<lumeo-form .*>/, `<lumeo-form ${attributes}>`));

describe('the gallery’s form with one value for each control', () => {
  it('has every control', async () => {
    const { $ } = await mountProfile('');
    // An output takes no value from a model.
    const controls = exportedTags(library).filter(
      ([tag, { formAssociated }]) => formAssociated && tag !== 'lumeo-output',
    );
    expect(controls.length).to.be.above(12);
    expect(controls.map(([tag]) => tag).filter((tag) => !$(tag))).to.eql([]);
  });

  for (const [way, attributes, model] of [
    ['natively as multipart', 'enctype="multipart/form-data"', MODEL],
    ['by fetch as multipart', 'enhance enctype="multipart/form-data"', MODEL],
    ['natively, in German', 'lang="de" enctype="multipart/form-data"', MODEL],
    ['by fetch, in Arabic digits', 'lang="ar-EG" dir="rtl" enhance enctype="multipart/form-data"', MODEL],
    ['as JSON, which holds no file', 'enhance enctype="application/json"', { ...MODEL, files: [] }],
  ]) {
    it(`gives the server its model unchanged, posted ${way}`, async () => {
      const { $, form, server } = await mountProfile(`SEND ${attributes}`);
      form.model = model;
      await settled();
      await click($('[type=submit]'));

      const { headers, body } = await server.request();
      const request = new Request(server.url, {
        method: 'POST',
        headers: { 'content-type': headers['content-type'] },
        body,
      });
      // Unlike a server's, Firefox's Request has no stream.
      if (!request.body) Object.defineProperty(request, 'body', { value: new Blob([body]).stream() });
      const { value } = await parseSubmission(request, () => ({}), { defaults: emptyProfile });
      expect(await comparable(value)).to.eql(await comparable(model));
      expect(await comparable(form.model)).to.eql(await comparable(model));
      expect([...form.controller.dirtyFields]).to.eql([]);
    });
  }
});

import { expect } from '@open-wc/testing';
import { mount, visibleText } from '../../support/form-page.js';
import { click } from '../../support/person.js';
import { until } from '../../support/waiting.js';

async function refusedWith(errors) {
  const markup = `<lumeo-form action="URL" method="post" enhance>
    <lumeo-form-field label="Password"><input name="password"></lumeo-form-field><button>Send</button>
  </lumeo-form>`;
  const page = await mount(markup, { status: 422, json: { errors } });
  await click(page.$('button'));
  await until(() => page.message('password'));
  return page;
}

describe('the messages of a refusal', () => {
  it('are all shown at a field that has several', async () => {
    const { message } = await refusedWith({ password: ['It is too short.', 'is common', 'has no digit'] });
    expect(message('password')).to.equal('It is too short. is common; has no digit');
  });

  it('include the error object under the empty path', async () => {
    const { form } = await refusedWith({ '': { message: 'We are closed.' }, password: { message: 'Too short.' } });
    expect(form.controller.errors).to.eql({ '': ['We are closed.'], password: ['Too short.'] });
    expect(visibleText(form)).to.contain('We are closed.');
  });
});

import { expect } from '@open-wc/testing';
import { mount, visibleText } from '../../support/form-page.js';
import { click, fill } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';

async function refusedWith(errors) {
  const markup = `<lumeo-form action="URL" method="post" enhance>
    <lumeo-form-field label="Password"><input name="password"></lumeo-form-field><input name="code" aria-label="Code"><button>Send</button>
  </lumeo-form>`;
  const page = await mount(markup, { status: 422, json: { errors } });
  await click(page.$('button'));
  await until(() => page.heard('lumeo-submit-error').length);
  await settled();
  return page;
}

describe('the messages of a refusal', () => {
  it('are all shown at a field that has several', async () => {
    const { form, field, message } = await refusedWith({ password: ['Too short.', 'Too common.', 'No digit.'] });
    const further = () => field('password').shadowRoot.querySelector('[part=further-errors]');
    expect([message('password'), further().textContent]).to.eql(['Too short.', 'Too common.\nNo digit.']);
    const range = new Range();
    range.selectNodeContents(further());
    const lineTops = new Set([...range.getClientRects()].map(({ top }) => top));
    expect(lineTops.size).to.equal(2);
    await fill(form.querySelector('input'), 'x');
    await until(() => !further());
  });

  it('are all shown on the form for a control that has no field', async () => {
    const { form } = await refusedWith({ code: ['Too short.', 'Too common.'] });
    expect(visibleText(form)).to.contain('Too short.').and.to.contain('Too common.');
  });

  it('include the error object under the empty path', async () => {
    const { form } = await refusedWith({ '': { message: 'We are closed.' }, password: { message: 'Too short.' } });
    expect(form.controller.errors).to.eql({ '': ['We are closed.'], password: ['Too short.'] });
    expect(visibleText(form)).to.contain('We are closed.');
  });
});

import { expect } from '@open-wc/testing';
import { htmlReply, openPage } from '../../hosts/host-page.js';
import { endpoint } from '../../support/endpoint.js';
import { entryScript } from '../../support/entry-script.js';
import { type } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';

const SCRIPT = `<!doctype html>${entryScript('lite', 'elements/checkbox', 'elements/input')}`;

describe('an enhanced post that is redirected', () => {
  async function redirectedTo(reply) {
    const target = await endpoint(reply);
    const action = await endpoint({ status: 303, headers: { location: target.url } });
    const page = await openPage(`${SCRIPT}<lumeo-form enhance action="${action.url}" method="post">
      <input name="email"><button>Send</button><p slot="success">Thanks</p></lumeo-form>`);
    await page.click('button');
    return { ...page, counts: async () => [(await action.requests()).length, (await target.requests()).length] };
  }

  it('to a page goes there, which loads it twice and posts once', async () => {
    const { $, counts } = await redirectedTo(htmlReply('<h1>Done</h1>'));
    await until(() => $('h1'));
    expect(await counts()).to.eql([1, 2]);
  });

  it('to the same form with errors stays, and shows them', async () => {
    const { $, counts } = await redirectedTo(htmlReply('<form><input name="email"><p class="error">Taken.</p></form>'));
    await until(() => $('lumeo-form').controller.hasError('email'));
    expect([await counts(), $('[slot=success]').checkVisibility()]).to.eql([[1, 1], false]);
  });

  it('to JSON stays, and shows success', async () => {
    const { $, counts } = await redirectedTo({ json: { id: 1 } });
    await until(() => $('[slot=success]').checkVisibility());
    expect(await counts()).to.eql([1, 1]);
  });
});

// A frame is never kept in the page cache, so its document is parsed anew and the browser restores the values.
for (const [checkbox, input] of [
  ['input', 'input'],
  ['lumeo-checkbox', 'lumeo-input'],
]) {
  it(`after Back, a <${input}> that a <${checkbox}> had revealed agrees with the model and the verdict`, async () => {
    const away = await endpoint(htmlReply('<h1>Away</h1>'));
    const { $, click, window } = await openPage(
      `${SCRIPT}<lumeo-form><form><${checkbox} type="checkbox" name="isFirm"></${checkbox}>
        <fieldset hidden disabled><lumeo-form-field label="Firm" required><${input} name="firm" minlength="3"></${input}>
        </lumeo-form-field></fieldset></form></lumeo-form><a href="${away.url}">Away</a>
      <script>
        addEventListener('lumeo-change', ({ detail }) => {
          const fieldset = document.querySelector('fieldset');
          fieldset.hidden = fieldset.disabled = !detail.model.isFirm;
        });
      </script>`,
      { 'cache-control': 'max-age=60' },
    );
    await click('[name=isFirm]');
    await click('[name=firm]');
    await type('ab');
    await click('a');
    await until(() => $('h1'));
    await settled();
    window.history.back();
    await until(() => $('fieldset')?.hidden === false);
    await settled();
    const form = $('lumeo-form');
    const firm = $('[name=firm]').value;
    // Whether a control that the markup disables gets its text back is up to the browser.
    expect(firm).to.be.oneOf(['ab', '']);
    expect($('[name=isFirm]').checked).to.equal(true);
    expect([JSON.stringify(form.model), form.controller.isValid]).to.eql([`{"isFirm":true,"firm":"${firm}"}`, false]);
    await form.validate();
    expect(form.controller.errors.firm[0]).to.contain(firm ? 'at least 3' : 'filled in');
  });
}

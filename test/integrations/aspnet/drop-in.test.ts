import { expect } from '@open-wc/testing';
import { endpoint } from '../../support/endpoint.js';
import { captureConsole } from '../../support/form-page.js';
import { click, fill, press } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';
import { input, shownIn, SUMMARY, withJQuery, withLumeo } from './razor-page.js';

const atTop = (form) => form.shadowRoot.querySelector('[part=messages]')?.textContent ?? '';
const NAME = input('Input.Name', { required: 'Name.', minlength: 'Short.', 'minlength-min': 2 });

describe('a Razor form inside <lumeo-form>', () => {
  it('shows an error once, in its span, follows edits and then posts', async () => {
    const { $, form, control, posted } = await withLumeo(SUMMARY + NAME);
    await fill(control('Input.Name'), 'A');
    await press('Tab');
    expect(shownIn(form)).to.deep.include({ spans: { 'Input.Name': 'Short.' }, summary: [] });
    await fill(control('Input.Name'), '');
    await click($('button'));
    expect(shownIn(form)).to.deep.include({ spans: { 'Input.Name': 'Name.' }, summary: ['Name.'] });
    expect([atTop(form), control('Input.Name').matches(':focus[aria-invalid=true]')]).to.eql(['', true]);
    expect($('li').checkVisibility()).to.equal(true);
    await fill(control('Input.Name'), 'Al');
    expect(shownIn(form)).to.eql({ spans: {}, validSpans: ['Input.Name'], controls: [], summary: [] });
    await press('Enter');
    expect(await posted()).to.eql(['Input.Name=Al']);
  });

  it('shows an error without a span in the summary, or else at the top', async () => {
    const bare = '<input name="A" data-val="true" data-val-required="Needed.">';
    for (const [summary, expected] of [
      [SUMMARY, [['A: Needed.'], '']],
      ['', [[], 'A: Needed.']],
    ]) {
      const { $, form } = await withLumeo(summary + bare);
      await click($('button'));
      expect([shownIn(form).summary, atTop(form)]).to.eql(expected);
    }
  });

  it('takes over the errors that the server rendered', async () => {
    const { form, control } = await withLumeo(`
      <div class="validation-summary-errors" data-valmsg-summary="true"><ul><li>Closed.</li><li>Taken.</li></ul></div>
      <input name="Email" class="input-validation-error" value="a" data-val="true" data-val-required="Email.">
      <span class="field-validation-error" data-valmsg-for="Email" data-valmsg-replace="true">Taken.</span>`);
    expect(form.controller.errors).to.eql({ Email: ['Taken.'], '': ['Closed.'] });
    expect(shownIn(form)).to.deep.include({ controls: ['Email'], summary: ['Email: Taken.', 'Closed.'] });
    expect([atTop(form), form.controller.isValid]).to.eql(['', true]);
    await fill(control('Email'), 'b');
    expect(shownIn(form)).to.eql({ spans: {}, validSpans: ['Email'], controls: [], summary: ['Closed.'] });
  });

  it('shows an enhanced submit’s errors in the spans and summary, until a reset', async () => {
    const errors = { 'Input.Name': ['Taken.'], '': ['Closed.'] };
    const { form, control, heard } = await withLumeo(SUMMARY + NAME, { status: 400, json: { errors } });
    form.enhance = true;
    await fill(control('Input.Name'), 'Al');
    await press('Enter');
    await until(() => heard('lumeo-submit-error').length);
    expect(shownIn(form)).to.deep.include({ spans: { 'Input.Name': 'Taken.' }, summary: ['Name: Taken.', 'Closed.'] });
    expect(atTop(form)).to.equal('');
    form.form.reset();
    await settled();
    expect(shownIn(form)).to.deep.include({ spans: {}, controls: [], summary: [] });
  });

  it('checks equalto again when the other field changes', async () => {
    const confirm = input('Input.Again', { equalto: 'Differs.', 'equalto-other': '*.Name' });
    const { form, control } = await withLumeo(confirm + NAME);
    await fill(control('Input.Again'), 'Al');
    await press('Tab');
    expect(shownIn(form).spans).to.eql({ 'Input.Again': 'Differs.' });
    await fill(control('Input.Name'), 'Al');
    expect(shownIn(form).spans).to.eql({});
  });

  it('takes up fields that are added or revealed later', async () => {
    const { $, form } = await withLumeo(`<section hidden>${input('A', { required: 'A.' })}</section>`);
    $('section').insertAdjacentHTML('afterend', input('B', { required: 'B.' }));
    $('section').hidden = false;
    await click($('button'));
    expect(shownIn(form).spans).to.eql({ A: 'A.', B: 'B.' });
  });

  it('leaves an empty list of choices or files to the server, unless it has `required` too', async () => {
    const rule = 'data-val="true" data-val-required="Needed."';
    const { form } = await withLumeo(`
      <select name="Tags" multiple ${rule}><option>a</option></select>
      <input name="Photos" type="file" multiple ${rule}>
      <select name="Topics" multiple required ${rule}><option>a</option></select>
      <input name="Photo" type="file" ${rule}>
      <input name="Emails" type="email" multiple ${rule}>`);
    await form.validate();
    const refused = { Topics: ['Needed.'], Photo: ['Needed.'], Emails: ['Needed.'] };
    expect(form.controller.errors).to.eql(refused);
  });

  it('checks chosen files and unreadable numbers, and leaves a .NET-only pattern to the server', async () => {
    const { $, form, control } = await withLumeo(
      input('Photo', { fileextensions: 'Kind.', 'fileextensions-extensions': '.png,.jpg' }, 'type="file"') +
        input('Age', { required: 'Age.', number: 'Number.' }, 'type="number"') +
        input('Code', { regex: 'Code.', 'regex-pattern': '(?>a+)b' }, 'value="x"'),
    );
    form.controller.setValue('Photo', [new File([], 'a.gif')]);
    await fill(control('Age'), '1e');
    await click($('button'));
    expect(shownIn(form).spans).to.eql({ Photo: 'Kind.', Age: 'Number.' });
  });
});

describe('the remote rule', () => {
  captureConsole('error');
  const markup = ({ url }, more = {}) =>
    input('In.User', {
      remote: 'In use.',
      'remote-url': url,
      'remote-additionalfields': '*.User,*.Id,*.New',
      ...more,
    }) +
    '<input name="In.Id" value="7"><input name="In.Note"><input type="checkbox" name="In.New" value="true" checked>';

  for (const [type, reply, message] of [
    ['', { json: true }, undefined],
    ['POST', { json: 'true' }, undefined],
    ['', { json: false }, 'In use.'],
    ['Post', { json: 'Try al2.' }, 'Try al2.'],
  ]) {
    it(`asks as jQuery does by ${type || 'GET'}, and reads ${JSON.stringify(reply.json)} alike`, async () => {
      const server = await endpoint(reply);
      const content = markup(server, type ? { 'remote-type': type } : {});
      const theirs = await withJQuery(content);
      const { jQuery } = theirs.ownerDocument.defaultView;
      jQuery('[name="In.User"]').val('al').valid();
      await until(() => !jQuery.active);
      const { form, control } = await withLumeo(content);
      await fill(control('In.User'), 'al');
      expect(await form.validate()).to.equal(!message);
      await settled();
      expect([shownIn(theirs).spans['In.User'], shownIn(form).spans['In.User']]).to.eql([message, message]);
      const [first, second] = (await server.requests()).map(({ method, query, body }) => ({ method, query, body }));
      expect(second).to.eql(first);
    });
  }

  it('holds a submit for the answer, and then posts once', async () => {
    const remote = await endpoint();
    const { control, server, posted } = await withLumeo(markup(remote));
    await fill(control('In.User'), 'al');
    await press('Enter', 'Enter');
    const question = await remote.request();
    expect(await server.requests()).to.eql([]);
    await question.answer({ json: true });
    expect((await posted()).length).to.equal(1);
  });

  it('asks again for an additional field but no other, and aborts at an edit', async () => {
    const remote = await endpoint();
    const { form, control } = await withLumeo(markup(remote));
    await fill(control('In.User'), 'al');
    await press('Tab');
    await (await remote.request()).answer({ body: 'Plain text.' });
    await until(() => shownIn(form).spans['In.User'] === 'Plain text.');
    await fill(control('In.Note'), 'x');
    expect(form.controller.isAnyFieldValidating).to.equal(false);
    await fill(control('In.Id'), '8');
    expect((await remote.request(1)).query).to.equal('In.User=al&In.Id=8&In.New=true');
    expect(shownIn(form).spans).to.eql({});
    await fill(control('In.User'), 'b');
    await until(async () => (await remote.requests())[1].aborted);
  });

  for (const reply of [{ status: 500 }, { body: '<!doctype html>Sign in' }]) {
    it(`says that it could not check after ${JSON.stringify(reply)}`, async () => {
      const { form, control } = await withLumeo(markup(await endpoint(reply)));
      await fill(control('In.User'), 'al');
      expect(await form.validate()).to.equal(false);
      await until(() => /could not be checked/.test(shownIn(form).spans['In.User']));
    });
  }
});

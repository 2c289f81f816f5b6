import { expect } from '@open-wc/testing';
import { captureConsole, mount, visibleText } from '../../support/form-page.js';
import { click, fill, press, type } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';
import { isOnScreen, wrap } from './inline-page.js';

const NAME = '<p><label for="name">Name:</label> <input id="name" name="name" required></p>';
const EMAIL = '<p><label for="email">Email:</label> <input id="email" name="email" type="email" required></p>';
const MISSING = 'Name must be filled in.';

describe('inline-messages', () => {
  const warnings = captureConsole('warn');

  it('shows a message under its control, once, and leaves the markup as it was when that is mended', async () => {
    const page = await wrap(NAME, { settings: 'inline-messages invalid-class="wrong"' });
    const before = page.$('p').outerHTML;
    await page.send();
    const [control, slot] = [page.control('name'), page.slotOf('name')];
    expect(page.timesShown(MISSING)).to.equal(1);
    expect(slot.textContent).to.equal(MISSING);
    expect(slot.getBoundingClientRect().top).to.be.at.least(control.getBoundingClientRect().bottom);
    expect(getComputedStyle(slot).color).to.equal('rgb(200, 30, 30)');
    expect([control.className, document.activeElement === control]).to.eql(['wrong', true]);

    await type('Ada');
    await until(() => !slot.isConnected);
    expect(page.$('p').outerHTML).to.equal(before);
    await page.send();
    expect(await page.posted()).to.eql(['name=Ada']);
  });

  it('puts a message after all that belongs to the control', async () => {
    const page = await wrap(`
      <label id="wrapping">Town <input name="town" required></label>
      <input type="hidden" name="terms" value="0"><input type="checkbox" name="terms" id="terms" required>
      <label id="following" for="terms">Terms</label>
      <ul id="list"><li><label><input type="radio" name="size" required>S</label><li><label><input type="radio" name="size">M</label></ul>
      <div id="row" style="display: flex"><input name="weight" required> kg</div>`);
    await page.send();
    const anchors = ['town', 'terms', 'size', 'weight'].map((name) => page.slotOf(name).previousElementSibling.id);
    expect(anchors).to.eql(['wrapping', 'following', 'list', 'row']);
  });

  it('leaves a field, a message element and a Razor span to show their own', async () => {
    const page = await wrap(
      `<lumeo-form-field label="Town" required><input name="town"></lumeo-form-field>
      <input name="zip" aria-label="Zip" required><lumeo-form-message for="zip"></lumeo-form-message>
      <input name="Age" data-val="true" data-val-required="No age."><span data-valmsg-for="Age" data-valmsg-replace="true"></span>
      <lumeo-input name="own" aria-label="Own" required></lumeo-input>`,
      { settings: 'inline-messages invalid-class="wrong"' },
    );
    await page.send();
    expect(['Town must', 'Zip must', 'No age.', 'Own must'].map(page.timesShown)).to.eql([1, 1, 1, 1]);
    expect([...page.page.querySelectorAll('[data-lumeo-message]')]).to.eql([page.slotOf('own')]);
    expect(page.page.querySelectorAll('.wrong')).to.have.length(4);
  });

  it('takes off only the classes that it put on, and gives the message the page’s', async () => {
    const page = await wrap('<input name="name" class="border" aria-label="Name" required>', {
      settings: 'inline-messages invalid-class="border border-red" message-class="text-red md:small"',
    });
    await page.send();
    expect([page.control('name').className, page.slotOf('name').className]).to.eql([
      'border border-red',
      'text-red md:small',
    ]);
    await type('A');
    await until(() => page.control('name').className === 'border');
  });

  it('uses the slots that a page has, and leaves words that always stand there', async () => {
    const page = await wrap(
      `<div><input name="a" aria-errormessage="far" required></div>
      <div><label>B <span class="red">*</span> <input name="b" required></label><small id="near" class="red"></small></div>
      <div><input name="c" required><p class="red">This cannot be undone.</p></div>
      <p id="far" hidden></p>`,
      { settings: 'inline-messages message-class="red"' },
    );
    await page.send();
    expect(['a', 'b'].map((name) => page.slotOf(name).id)).to.eql(['far', 'near']);
    expect(['a', 'b', 'c'].map((name) => visibleText(page.slotOf(name)))).to.eql(
      ['A', 'B', 'C'].map((label) => `${label} must be filled in.`),
    );
    for (const name of ['a', 'b', 'c']) await fill(page.control(name), 'x');
    await settled();
    expect(visibleText(page.page)).to.equal('B * This cannot be undone. Send');
    expect(page.$('#far').hidden).to.equal(true);
  });

  it('takes over Django’s rendered errors: each shows once, gives way to ours, and goes on an edit', async () => {
    const page = await wrap(`<ul class="errorlist nonfield"><li>Closed today.</li></ul>
      <ul class="errorlist"><li>This field is required.</li></ul>${NAME}
      <ul class="errorlist"><li>Taken.</li><li>Too short.</li></ul>${EMAIL.replace('required', 'value="a@b.c"')}`);
    const nodes = [...page.page.querySelectorAll('ul,li')];
    expect(page.form.controller.errors).to.eql({ name: ['This field is required.'], email: ['Taken.', 'Too short.'] });
    expect(visibleText(page.page)).to.equal(
      'Closed today. This field is required. Name: Taken. Too short. Email: Send',
    );
    await page.send();
    expect(visibleText(page.page)).to.equal(`Closed today. ${MISSING} Name: Taken. Too short. Email: Send`);
    await type('Ada');
    await fill(page.control('email'), 'ada@example.com');
    await settled();
    expect(visibleText(page.page)).to.equal('Closed today. Name: Email: Send');
    expect(nodes.every((node) => node.isConnected)).to.equal(true);
  });

  it('moves the messages of Rails’s list to their controls, and leaves those that have none', async () => {
    const page = await wrap(`
      <div id="error_explanation"><h2>2 errors</h2><ul><li>Name is taken</li><li>The shop is closed</li></ul></div>
      <div class="field_with_errors"><label for="order_name">Name</label></div>
      <div class="field_with_errors"><input id="order_name" name="order[name]" value="Ada"></div>`);
    expect(visibleText(page.page)).to.equal('The shop is closed Name Name is taken Send');
    await fill(page.control('order[name]'), 'Grace');
    await until(() => !page.$('.field_with_errors'));
    expect(page.timesShown('Name is taken')).to.equal(0);
  });

  for (const [heading, message] of [
    ['Not saved:', 'Name is taken'],
    ['2 errors', 'Shop must exist'],
  ]) {
    it(`keeps the heading "${heading}" of Rails’s list while it is true`, async () => {
      const page = await wrap(`
        <div id="error_explanation"><h2>${heading}</h2><ul><li>${message}</li><li>Name and town clash</li></ul></div>
        <div class="field_with_errors"><input name="order[${message.startsWith('Name') ? 'name' : 'code'}]"></div>
        <input name="order[town]">`);
      expect(visibleText(page.$('#error_explanation')))
        .to.contain(heading)
        .and.contain('Name and town clash');
    });
  }

  it('keeps Rails’s wrapped label with its box, and its date in one piece', async () => {
    const select = (part) => `<select name="order[due(${part}i)]"><option>1<option>2</select>`;
    const page = await wrap(`
      <div id="error_explanation"><h2>2 errors</h2><ul><li>Terms must be accepted</li><li>Due is too soon</li></ul></div>
      <div><div class="field_with_errors"><input type="checkbox" id="terms" name="order[terms]"></div>
      <div class="field_with_errors"><label for="terms">Terms</label></div></div>
      <div class="field_with_errors">${[1, 2, 3].map(select).join(' ')}</div>`);
    expect(visibleText(page.page)).to.equal('Terms Terms must be accepted 1 2 1 2 1 2 Due is too soon Send');
    page.control('order[due(2i)]').focus();
    await type('2');
    await until(() => !page.timesShown('too soon'));
  });

  it('shows a server’s words as text, a warning without the error’s class, and a hidden input’s error at the top', async () => {
    const page = await wrap(`${NAME}${EMAIL}<input type="hidden" name="token" value="1">`, {
      settings: 'inline-messages invalid-class="wrong"',
    });
    page.form.validator = () => ({ email: { message: 'Unusual.', severity: 'warning' } });
    page.form.model = { name: 'Ada', email: 'a@b.c', token: '1' };
    await page.form.validate();
    await page.form.controller.setServerErrors({ errors: { name: ['<b>No</b>'], token: ['Expired.'] } });
    await settled();
    expect(page.slotOf('name').textContent).to.equal('<b>No</b>');
    expect([page.slotOf('email').dataset.lumeoMessage, page.control('email').className]).to.eql(['warning', '']);
    expect(page.form.shadowRoot.textContent).to.contain('Expired.');
  });

  it('announces a message that comes on leaving, but not one that focus is moved to', async () => {
    const page = await wrap(EMAIL + NAME);
    await fill(page.control('email'), 'half');
    await press('Tab');
    await until(() => page.slotOf('email')?.role === 'alert');
    await page.send();
    expect([page.slotOf('name').role, page.slotOf('name').ariaLive]).to.eql([null, 'off']);
  });

  it('does not move a button from under a click', async () => {
    const page = await wrap(`${EMAIL}<style>[data-lumeo-message] { height: 80px }</style>`);
    await fill(page.control('email'), 'half');
    await page.send();
    expect(page.heard('lumeo-submit')).to.have.length(1);
    await until(() => page.slotOf('email'));
  });

  it('brings a far message on screen with its label and control', async () => {
    const page = await wrap(
      `<input name="first"><div style="height: 3000px"></div>${NAME}<div style="height: 3000px"></div>`,
    );
    await click(page.control('first'));
    await press('Enter');
    await until(() => page.slotOf('name'));
    expect([page.$('label'), page.control('name'), page.slotOf('name')].map(isOnScreen)).to.eql([true, true, true]);
  });

  it('drops the messages in a copy of the page, and those of a control that goes', async () => {
    const page = await wrap(`${NAME}<input name="town" required><span class="error"></span>`, {
      settings: 'inline-messages invalid-class="wrong"',
    });
    await page.send();
    page.page.setHTMLUnsafe(page.page.innerHTML);
    await settled();
    expect([visibleText(page.page), page.$('.wrong')]).to.eql(['Name: Send', null]);
    await page.send();
    expect(page.timesShown('must be filled in')).to.equal(2);
    page.control('name').remove();
    await until(() => page.timesShown(MISSING) === 0);
  });

  it('follows the attribute as it comes and goes, and names a value that means nothing', async () => {
    const page = await wrap(NAME, { settings: '' });
    await page.send();
    page.form.setAttribute('inline-messages', 'bulma');
    await until(() => page.slotOf('name'));
    expect(warnings).to.eql(['<lumeo-form>: inline-messages="bulma" means nothing. Use one of: bootstrap, govuk.']);
    page.form.removeAttribute('inline-messages');
    await until(() => !page.slotOf('name') && page.form.shadowRoot.textContent.includes(MISSING));
  });

  it('says so if it has been put inside the form, unless it is a widget with an action', async () => {
    await mount(`<form><lumeo-form inline-messages action="/news">${EMAIL}</lumeo-form></form>`);
    expect(warnings).to.eql([]);
    await mount(`<form><lumeo-form inline-messages>${NAME}</lumeo-form></form>`);
    expect(warnings).to.eql([
      '<lumeo-form>: it is inside a <form>, which will not send its controls. Put it around that <form> instead.',
    ]);
  });

  it('gives each of a server’s errors a line', async () => {
    const page = await wrap(NAME);
    await page.form.controller.setServerErrors({ errors: { name: ['Too short.', 'Taken.'] } });
    await settled();
    const range = new Range();
    range.selectNodeContents(page.slotOf('name'));
    const lines = new Set([...range.getClientRects()].map(({ top }) => Math.round(top)));
    expect([`${range}`, lines.size]).to.eql(['Too short.\nTaken.', 2]);
  });

  it('names the box that must be ticked, once another of its group is', async () => {
    const page = await wrap(`<fieldset><legend>Consent</legend>
      <label><input type="checkbox" name="c" value="terms" required> Terms</label>
      <label><input type="checkbox" name="c" value="news" checked> News</label></fieldset>`);
    await page.send();
    expect(page.slotOf('c').textContent).to.equal('Tick “Terms” to continue.');
  });

  for (const [names, posted] of [
    [['c[]', 'c[0]'], 'c%5B%5D=0&c%5B0%5D=1'],
    [['c[0]', 'c[]'], 'c%5B0%5D=0&c%5B%5D=1'],
    [['c', 'c', 'c[0]'], 'c=0&c=1&c%5B0%5D=2'],
  ]) {
    it(`sends a form with the names ${names.join(', ')}, and has every value in its model`, async () => {
      const page = await wrap(names.map((name, index) => `<input name="${name}" value="${index}">`).join(''));
      await page.send();
      expect(await page.posted()).to.eql([posted]);
      expect(page.form.model.c).to.have.members(names.map((_, index) => `${index}`));
    });
  }
});

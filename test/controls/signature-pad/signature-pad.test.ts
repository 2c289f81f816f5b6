import { expect } from '@open-wc/testing';
import { addMessages } from '../../../src/messages/catalogue.js';
import { accessibilityTree, itWithTree } from '../../support/accessibility-tree.js';
import { mount } from '../../support/form-page.js';
import { click, focusedElement, paste, press, type } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';
import { describeParity } from '../native-parity.js';
import { restoreCases } from '../restore-parity.js';
import { record } from '../stage.js';
import { draw, inkInFile, inkOnScreen, pad, partOf, scribble, storedImage } from './signing.js';

const ours = (attributes) => `<lumeo-signature-pad ${attributes}></lumeo-signature-pad>`;
const sends = { empty: [''], edited: ['signature.png'] };

async function typeName(control, name = 'Ada') {
  control.focus();
  await type(name);
}

describeParity({
  tag: 'lumeo-signature-pad',
  ours,
  sends,
  edit: (control) => typeName(control),
  assign: (control) => (control.files = [storedImage('signature.png')]),
  enter: 'submits',
});

describe('a drawn signature', () => {
  restoreCases({ test: it, tag: 'lumeo-signature-pad', markup: () => ours('name="x"'), sends, edit: scribble });

  it('is in the data of a form that is read as the page is left, and once after it is shown again', async () => {
    const { control, values } = await pad();
    await scribble(control);
    for (const type of ['pagehide', 'pageshow']) {
      dispatchEvent(new PageTransitionEvent(type, { persisted: true }));
      expect(values()).to.eql(sends.edited);
    }
  });
});

describe('a typed signature', () => {
  it('is a PNG of the name, whole however long it is and in either direction', async () => {
    const { control, part } = await pad('style="width: 288px"');
    for (const name of ['Jó', 'عبد الرحمن بن خلدون', 'Wolfeschlegelsteinhausen '.repeat(8)]) {
      control.value = [];
      control.focus();
      await paste(name);
      const { dark, touchesEdge, width } = await inkInFile(control.value[0]);
      expect([dark > 300, touchesEdge, width <= 4096], name).to.eql([true, false, true]);
      const { left, right } = part('base').getBoundingClientRect();
      expect(inkOnScreen(control).left).to.be.above(left);
      expect(inkOnScreen(control).right).to.be.below(right);
    }
  });

  it('is not made of spaces or of invisible characters', async () => {
    const { control } = await pad('required');
    control.focus();
    await paste(' \u200b\u3164 ');
    expect([control.value, control.validationMessage]).to.eql([[], 'Sign or type your name for Signature.']);
  });

  it('is refused, and left in the box, when it is far too long', async () => {
    const { control, part } = await pad();
    control.focus();
    await paste('x'.repeat(20_000));
    expect([control.value, control.validity.badInput, part('control').value.length]).to.eql([[], true, 20_000]);
    expect(control.validationMessage).to.equal('Signature must be 200 characters or fewer.');
  });

  it('takes the place of a drawing, which one Undo brings back', async () => {
    const { control, part } = await pad();
    await scribble(control);
    const [drawn] = control.value;
    await typeName(control, ' ');
    expect(control.value[0] === drawn).to.be.true;
    await type('Ada');
    expect(part('ink').querySelector('path')).to.equal(null);
    await press('Tab', 'Enter');
    expect([control.value[0] === drawn, part('control').value]).to.eql([true, '']);
  });

  it('gives way to a stroke, and comes back with Undo', async () => {
    const { control, part } = await pad();
    await typeName(control);
    await scribble(control);
    expect([part('control').value, part('ink').textContent]).to.eql(['', '']);
    await click(part('undo'));
    expect(part('control').value).to.equal('Ada');
  });

  it('is not disturbed by a framework that echoes the value', async () => {
    const { control, part } = await pad();
    control.addEventListener('input', () => (control.value = [...control.value]));
    await typeName(control, ' Ada P');
    expect(part('control').value).to.equal(' Ada P');
    await press('Tab', 'Tab', 'Enter');
    expect([control.value, focusedElement() === part('clear')]).to.eql([[], true]);
    await press('Shift+Tab', 'Enter');
    expect(part('control').value).to.equal(' Ada P');
  });

  it('is never made by autofill', async () => {
    const { control } = await pad();
    for (const text of ['Ada Park', 'null', '12']) control.formStateRestoreCallback(text, 'autocomplete');
    expect(control.value).to.eql([]);
  });

  itWithTree('is offered to a screen reader in words', async () => {
    await pad();
    const nodes = (await accessibilityTree()).map(({ role, name }) => `${role} ${name}`);
    expect(nodes).to.include.members([
      'group Or type your name',
      'textbox Signature',
      'button Undo',
      'button Clear signature',
    ]);
  });
});

describe('a file that a signature pad is given', () => {
  it('is shown, and stays the same file until it is drawn on and after that is undone', async () => {
    const { control, part } = await pad();
    const file = storedImage();
    control.value = [file];
    await until(() => inkOnScreen(control));
    expect([control.files[0] === file, control.answerText]).to.eql([true, 'Signed']);
    await draw(control, [0.1, 0.5]);
    expect([control.files[0].name, (await inkInFile(control.files[0])).blots]).to.eql(['signature.png', 2]);
    await click(part('undo'));
    expect(control.files[0] === file).to.be.true;
  });

  it('brings its typed name along from another pad', async () => {
    const first = await pad();
    await typeName(first.control);
    const second = await pad();
    second.control.value = first.control.value;
    expect(second.part('control').value).to.equal('Ada');
  });

  it('is not shown once it has been replaced', async () => {
    const { control } = await pad();
    control.value = [storedImage()];
    const reading = control[Symbol.for('lumeo.pendingWork')];
    control.value = null;
    await reading;
    await settled();
    expect(inkOnScreen(control)).to.equal(undefined);
  });

  for (const [what, files] of [
    ['text', () => [new File(['x'], 'a.txt', { type: 'text/plain' })]],
    ['a broken image', () => [new File(['x'], 'a.png', { type: 'image/png' })]],
    ['one of two', () => [storedImage(), storedImage()]],
  ]) {
    it(`is kept and refused if it is ${what}, until the person signs`, async () => {
      const { control } = await pad();
      const given = files();
      control.files = given;
      await until(() => control.validity.badInput);
      expect(control.validationMessage).to.equal(
        'Signature must be one image of a signature. Sign again, or type your name.',
      );
      expect([control.files.length, control.files[0] === given[0], control.answerText]).to.eql([
        given.length,
        true,
        '',
      ]);
      await scribble(control);
      expect([control.validity.valid, control.files.length]).to.eql([true, 1]);
    });
  }

  it('may be nothing, in any form', async () => {
    const { control } = await pad();
    for (const value of [null, undefined, '', 'a.png', 5, {}, [null], [new File([], '')]]) {
      control.value = [storedImage()];
      control.value = value;
      expect([control.value, control.validity.valid]).to.eql([[], true]);
    }
  });

  it('cannot be changed while read-only', async () => {
    const { control, part, values } = await pad('readonly');
    const seen = record(control, 'input', 'change');
    control.value = [storedImage()];
    await scribble(control);
    await typeName(control);
    expect([values(), seen, part('clear').hidden, control.willValidate]).to.eql([['stored.png'], [], true, false]);
    expect(getComputedStyle(part('pad')).touchAction).to.equal('auto');
  });
});

describe('a signature pad in a form', () => {
  const page = () =>
    mount(`<lumeo-form SEND enctype="multipart/form-data">
      <lumeo-form-field label="Signature" required>${ours('name="signature"')}</lumeo-form-field>
      <button>Go</button></lumeo-form>`);

  it('is asked for, then is in the model and reaches the server', async () => {
    const { form, control, $, message, posted } = await page();
    expect(form.model).to.eql({ signature: [] });
    await click($('button'));
    expect(await until(() => message('signature'))).to.include('Signature');
    expect(focusedElement() === partOf(control('signature'), 'control')).to.be.true;
    await scribble(control('signature'));
    expect([form.model.signature[0] === control('signature').value[0], message('signature')]).to.eql([true, '']);
    await click($('button'));
    expect((await posted())[0]).to.match(/filename="signature.png"\s+Content-Type: image\/png\s+.PNG/);
  });

  it("shows the model's file", async () => {
    const { form, control } = await page();
    const file = storedImage();
    form.model = { signature: [file] };
    await until(() => inkOnScreen(control('signature')));
    expect(form.model.signature[0] === file).to.be.true;
    form.model = { signature: [] };
    await until(() => !inkOnScreen(control('signature')));
  });

  it("waits for the model's file to be read, and refuses one that is no image", async () => {
    const { form, $, message, server } = await page();
    form.model = { signature: [new File(['x'], 'a.png', { type: 'image/png' })] };
    $('button').click();
    expect(await until(() => message('signature'))).to.include('must be one image');
    expect(await server.requests()).to.eql([]);
  });

  it('speaks the language of the page', async () => {
    addMessages('fi', { signatureSigned: 'Allekirjoitettu' });
    const { control, part } = await pad('lang="fi"');
    expect(control.answerText).to.equal('');
    await scribble(control);
    expect([control.answerText, part('status').textContent]).to.eql(['Allekirjoitettu', 'Allekirjoitettu']);
  });
});

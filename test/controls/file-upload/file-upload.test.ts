import { expect } from '@open-wc/testing';
import '../../../src/entries/elements/file-upload.js';
import { click, focusedElement, press } from '../../support/person.js';
import { settled } from '../../support/waiting.js';
import { chooseFiles, fileOf, transferOf } from '../choose-files.js';
import { describeParity } from '../native-parity.js';
import { record, stage } from '../stage.js';

describeParity({
  tag: 'lumeo-file-upload',
  native: (attributes) => `<input type="file" ${attributes}>`,
  ours: (attributes) => `<lumeo-file-upload ${attributes}></lumeo-file-upload>`,
  sends: { empty: [''], edited: ['a.txt'] },
  edit: (control) => chooseFiles(control, fileOf('a.txt')),
  assign: (control) => (control.files = transferOf(fileOf('a.txt')).files),
  // A label opens the system's dialog, and browsers restore only files that are on disk.
  except: /click on its label|going Back/,
});

describe('the files of lumeo-file-upload', () => {
  async function upload(attributes = '') {
    const staged = await stage(
      `<form><label for="c">CV</label><lumeo-file-upload id="c" name="x" ${attributes}></lumeo-file-upload></form>`,
    );
    const parts = (name) => [...staged.control.shadowRoot.querySelectorAll(`[part~=${name}]`)];
    return { ...staged, parts, texts: (name) => parts(name).map((part) => part.textContent) };
  }

  function drag(control, type, ...files) {
    const event = new DragEvent(type, { bubbles: true, cancelable: true });
    // Firefox hides the files of a transfer that is given to the constructor.
    Object.defineProperty(event, 'dataTransfer', { value: transferOf(...files) });
    return control.dispatchEvent(event);
  }

  it('are asked for in our words unless the content has some of its own', async () => {
    const { control, parts } = await upload();
    const showsPrompt = () => parts('base')[0].innerText.includes('Choose a file');
    for (const [content, expected] of [
      ['Drop your CV', false],
      ['\n  ', true],
      ['<img alt="CV">', false],
      ['', true],
    ]) {
      control.innerHTML = content;
      await settled();
      expect(showsPrompt(), content).to.equal(expected);
    }
  });

  it('are asked for once by the zone, the label, the keyboard and click()', async () => {
    const { control, parts, find } = await upload();
    let asked = 0;
    parts('control')[0].addEventListener('click', (event) => (asked++, event.preventDefault()));
    await click(parts('base')[0]);
    await click(find('label'));
    await press(' ');
    control.click();
    expect(asked).to.equal(4);
  });

  it('stay when the picker is cancelled', async () => {
    const { form, control, values, texts } = await upload('required');
    await chooseFiles(control, fileOf('<b>a.txt', 1500));
    const seen = record(form, 'input', 'change');
    await chooseFiles(control);
    expect([values(), texts('file-name'), texts('file-note')]).to.eql([['<b>a.txt'], ['<b>a.txt'], ['1.5 kB']]);
    expect([control.files.length, form.checkValidity(), seen]).to.eql([1, true, []]);
  });

  for (const [attributes, expected] of [
    ['', ['b']],
    ['multiple', ['a', 'b']],
  ]) {
    it(`are ${expected} after choosing a, then b twice, ${attributes || 'alone'}`, async () => {
      const { control, values, texts } = await upload(attributes);
      for (const name of 'abb') await chooseFiles(control, fileOf(name));
      expect([values(), texts('file-name')]).to.eql([expected, expected]);
    });
  }

  it('can be dropped, unless it is disabled', async () => {
    const { form, control, values } = await upload('multiple');
    const seen = record(form, 'input', 'change');
    expect([drag(control, 'dragover', fileOf('a')), control.matches(':state(dragging)')]).to.eql([false, true]);
    drag(control, 'drop', fileOf('a'), fileOf('b'));
    expect([values(), seen, control.matches(':state(dragging)')]).to.eql([['a', 'b'], ['input', 'change'], false]);
    control.disabled = true;
    drag(control, 'drop', fileOf('c'));
    expect(control.files).to.have.length(2);
  });

  it('are removed by keyboard, and focus stays near', async () => {
    const { control, values, parts } = await upload('multiple');
    await chooseFiles(control, fileOf('a'), fileOf('b'));
    await press('Tab', 'Enter');
    expect([values(), focusedElement().ariaLabel]).to.eql([['b'], 'Remove b']);
    await press('Enter');
    expect([values(), focusedElement() === parts('control')[0]]).to.eql([[''], true]);
  });

  const good = fileOf('a.PDF', 1000);
  for (const [attributes, bad, message] of [
    [
      'multiple accept=".pdf, image/*"',
      fileOf('b.exe'),
      'CV must be one of these file types: PDF, image. Remove “b.exe”.',
    ],
    ['multiple max-size="1 kB"', fileOf('b.pdf', 1001), 'CV takes files of 1 kB or smaller. Remove “b.pdf”.'],
    ['multiple max-files="1"', fileOf('b.pdf'), 'CV takes only 1 file.'],
    ['', fileOf('b.pdf'), 'CV takes only 1 file.'],
  ]) {
    it(`block the form, and stay, when over the limit of <${attributes}>`, async () => {
      const { form, control, parts } = await upload(attributes);
      expect(form.checkValidity()).to.be.true;
      drag(control, 'drop', good, bad);
      expect([form.checkValidity(), control.validationMessage, control.files.length]).to.eql([false, message, 2]);
      await click(parts('remove')[1]);
      expect(form.checkValidity()).to.be.true;
    });
  }

  it('are matched by media type, and judged again when a limit changes', async () => {
    const { control, texts } = await upload('accept="IMAGE/*" max-size="1KiB"');
    control.files = [fileOf('a', 1024, 'image/png')];
    expect(control.validity.valid).to.be.true;
    control.maxSize = 1023;
    expect([control.validity.valid, texts('file-note')]).to.eql([false, ['Too large']]);
    control.value = '';
    expect([control.validity.valid, texts('file')]).to.eql([true, []]);
  });
});

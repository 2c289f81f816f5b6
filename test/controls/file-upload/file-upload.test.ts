import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import '../../../src/entries/elements/file-upload.js';
import { centreOf, click, doubleClick, focusedElement, press, touch } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';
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

  it('lose only one to a double click on Remove, and the next to a click of its own', async () => {
    const { control, values, parts } = await upload('multiple');
    await chooseFiles(control, fileOf('a'), fileOf('b'), fileOf('c'), fileOf('d'));
    await doubleClick(parts('remove')[0]);
    expect(values()).to.eql(['b', 'c', 'd']);
    await click(parts('remove')[1]);
    expect(values()).to.eql(['b', 'd']);
  });

  it('are not sent by a double click on Remove that ends on the button below', async () => {
    const { form, control, parts, sent } = await upload();
    form.insertAdjacentHTML('beforeend', '<button style="width: 100%; height: 80px">Send</button>');
    await chooseFiles(control, fileOf('a'));
    await doubleClick(parts('remove')[0]);
    expect([control.files.length, sent]).to.eql([0, []]);
  });

  (/Chrome/.test(navigator.userAgent) ? it : it.skip)(
    'lose one to a tap on Remove, and another to a tap elsewhere',
    async () => {
      const { control, values, parts } = await upload('multiple');
      await chooseFiles(control, fileOf('a'), fileOf('b'), fileOf('c'), fileOf('d'), fileOf('e'));
      await touch(centreOf(parts('remove')[0]));
      await until(() => values().length === 4);
      await touch(centreOf(parts('remove')[3]));
      await until(() => values().length === 3);
      expect(values()).to.eql(['b', 'c', 'd']);
    },
  );

  it('lose only one to an Enter that is held', async () => {
    const { control, values } = await upload('multiple');
    await chooseFiles(control, fileOf('a'), fileOf('b'), fileOf('c'));
    await press('Tab');
    let hasRepeated = false;
    control.addEventListener('keydown', ({ repeat }) => (hasRepeated ||= repeat));
    for (const keys of [{ down: 'Enter' }, { down: 'Enter' }, { up: 'Enter' }]) await sendKeys(keys);
    // Not every browser's driver can repeat a key.
    if (hasRepeated) expect(values()).to.eql(['b', 'c']);
  });

  const DOCX = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document';
  for (const [accept, name, type, isAccepted] of [
    ['text/csv', 'rows.csv', '', true],
    ['text/csv', 'ROWS.CSV', 'application/vnd.ms-excel', true],
    ['text/csv', 'rows.csv', 'text/comma-separated-values', true],
    ['text/csv', 'export', 'text/csv', true],
    ['text/csv', 'rows.xls', 'application/vnd.ms-excel', false],
    ['text/csv', 'rows.csv.exe', '', false],
    ['text/csv', 'csv', '', false],
    ['text/*', 'rows.csv', 'application/vnd.ms-excel', true],
    [DOCX, 'letter.docx', '', true],
    ['application/zip', 'all.zip', 'application/x-zip-compressed', true],
    ['application/zip', 'letter.docx', '', false],
    ['application/xml', 'feed.xml', 'text/xml', true],
    ['audio/wav', 'take.wav', 'audio/x-wav', true],
    ['image/*', 'photo.HEIC', '', true],
    ['image/*', 'letter.docx', '', false],
    ['application/x-unknown', 'a.unknown', '', false],
  ]) {
    it(`${isAccepted ? 'may' : 'may not'} be ${name} of the type "${type}" under ${accept}`, async () => {
      const { control } = await upload(`accept="${accept}"`);
      await chooseFiles(control, fileOf(name, 1, type));
      expect(control.validity.valid).to.equal(isAccepted);
    });
  }

  it('are asked for by the names that people know', async () => {
    const { control } = await upload(
      `accept="${DOCX},.docx,application/msword,text/plain,audio/mpeg,image/jpeg,application/x-sh"`,
    );
    await chooseFiles(control, fileOf('a.exe'));
    expect(control.validationMessage).to.include('types: DOCX, DOC, TXT, MP3, JPEG, SH.');
  });

  it('are shown by a picker that does not know their media type', async () => {
    const { control, parts } = await upload('accept="text/csv,image/*"');
    expect([control.accept, parts('control')[0].accept]).to.eql(['text/csv,image/*', 'text/csv,image/*,.csv']);
    control.removeAttribute('accept');
    expect(parts('control')[0].hasAttribute('accept')).to.be.false;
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

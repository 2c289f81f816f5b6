import { expect } from '@open-wc/testing';
import { executeServerCommand, sendKeys, sendMouse } from '@web/test-runner-commands';
import '../../../src/entries/elements/tag-input.js';
import { focusedNode, isChromium, itWithTree } from '../../support/accessibility-tree.js';
import { captureConsole, mount } from '../../support/form-page.js';
import { centreOf, click, doubleClick, focusedElement, paste, press, touch, type } from '../../support/person.js';
import { painted, settled, until } from '../../support/waiting.js';
import { describeParity } from '../native-parity.js';
import { expectAccessibleInBothSchemes, part, parts, shown, texts } from '../picker-stage.js';
import { record, stage } from '../stage.js';

const itInChromium = isChromium ? it : it.skip;
/** WebKit's driver does not repeat a key that is down. */
const itWithHeldKeys = isChromium || navigator.userAgent.includes('Firefox') ? it : it.skip;

describeParity({
  tag: 'lumeo-tag-input',
  ours: (attributes, hasDefault) =>
    `<lumeo-tag-input ${attributes} ${hasDefault ? 'value="one, two"' : ''}></lumeo-tag-input>`,
  sends: { empty: [], default: ['one', 'two'], edited: ['red'] },
  edit: (control) => (control.focus(), type('red,')),
  assign: (control) => (control.value = ['red']),
  autofill: 'red',
  enter: 'alone',
});

async function tagInput(attributes = '', around = '') {
  const staged = await stage(
    `<form ${around}><input id="before"><lumeo-tag-input name="x" aria-label="Topics" ${attributes}></lumeo-tag-input>
     <button id="go">Go</button></form>`,
  );
  const { control } = staged;
  control.focus();
  return {
    ...staged,
    chips: () => texts(control, 'chip'),
    said: () => control.shadowRoot.querySelector('[role=status]').textContent,
  };
}

const focusedName = () => focusedElement().ariaLabel;

async function hold(key, strokes) {
  for (let stroke = 0; stroke < strokes; stroke++) await sendKeys({ down: key });
  await sendKeys({ up: key });
  await settled();
}

describe('making tags', () => {
  for (const comma of [',', '，', '،', '、']) {
    it(`makes one at ${comma}`, async () => {
      const { control, chips, said } = await tagInput();
      await type(` new york ${comma}ro`);
      expect([chips(), shown(control), said()]).to.eql([['new york'], 'ro', 'Added: new york.']);
    });
  }

  it('makes one at a comma that comes with no key, as on Android', async () => {
    const { control, chips } = await tagInput();
    document.execCommand('insertText', false, 'red,');
    expect([chips(), shown(control)]).to.eql([['red'], '']);
  });

  it('splits at a comma in the middle of the text, and keeps the caret', async () => {
    const { control, chips } = await tagInput();
    await type('abcd');
    await press('ArrowLeft', 'ArrowLeft');
    await type(',x');
    expect([chips(), shown(control)]).to.eql([['ab'], 'xcd']);
  });

  it('makes none of commas and spaces alone', async () => {
    const { control, chips } = await tagInput();
    const seen = record(control, 'change');
    await type(', , ');
    await press('Tab');
    expect([chips(), shown(control), seen]).to.eql([[], '', []]);
  });

  it('makes one at Enter, and submits at the next', async () => {
    const { chips, sent } = await tagInput();
    await type('red');
    await press('Enter');
    expect([chips(), sent]).to.eql([['red'], []]);
    await press('Enter');
    expect(sent).to.eql(['x=red']);
  });

  itWithHeldKeys('does not submit when that Enter is held', async () => {
    const { chips, sent } = await tagInput();
    await type('red');
    await hold('Enter', 3);
    expect([chips(), sent]).to.eql([['red'], []]);
  });

  it('makes one on leaving, with one change', async () => {
    const { control, chips } = await tagInput();
    const seen = record(control, 'change');
    await type('red');
    await press('Tab');
    expect([chips(), seen]).to.eql([['red'], ['change']]);
  });

  it('keeps a repeated tag once, says so and marks it', async () => {
    const { control, values, said } = await tagInput('value="café, tea"');
    const seen = record(control, 'change');
    await type('cafe\u0301,');
    expect([values(), said(), seen]).to.eql([['café', 'tea'], 'Already added: café.', []]);
    expect(texts(control, 'repeated')).to.eql(['café']);
    await type('a');
    expect(texts(control, 'repeated')).to.eql([]);
  });

  it('splits a paste at commas, tabs and lines, with what was typed', async () => {
    const { control, chips, said } = await tagInput('value="b"');
    await type('x');
    const seen = record(control, 'input', 'change');
    await paste('a, b\tc\r\nd e\n\nf');
    expect([chips(), shown(control), seen]).to.eql([['b', 'xa', 'c', 'd e', 'f'], '', ['input', 'change']]);
    expect(said()).to.equal('Added: xa, c, d e, f. Already added: b.');
  });

  it('leaves a pasted word in the box to be finished', async () => {
    const { control, chips } = await tagInput();
    await paste('red');
    expect([chips(), shown(control)]).to.eql([[], 'red']);
  });

  it('keeps a very long paste in the box, and refuses it', async () => {
    const { control, chips } = await tagInput();
    const text = Array.from({ length: 5000 }, (_, n) => n).join();
    await paste(text);
    await press('Enter', 'Tab');
    expect([chips(), shown(control) === text, control.validity.badInput]).to.eql([[], true, true]);
    expect(control.validationMessage).to.equal('Topics takes up to 10,000 characters at a time.');
  });

  itInChromium("makes none at an input method's Enter, or at a comma that is still being composed", async () => {
    const { control, chips, sent } = await tagInput();
    control.addEventListener('input', () => (control.value = [...control.value]));
    await executeServerCommand('compose', 'にほん');
    await executeServerCommand('commit-with-enter', '日本');
    expect([chips(), shown(control), sent]).to.eql([[], '日本', []]);
    await executeServerCommand('compose', '、きょう');
    expect(chips()).to.eql([]);
    await executeServerCommand('commit-with-enter', '、京');
    expect([chips(), shown(control)]).to.eql([['日本'], '京']);
  });
});

describe('text that is not yet a tag', () => {
  it('is sent by requestSubmit() while the box has focus, and meets required', async () => {
    const { form, sent } = await tagInput('required');
    await type('a,b');
    form.requestSubmit();
    expect(sent).to.eql(['x=a&x=b']);
  });

  it('is sent by a button that takes no focus', async () => {
    const { find, sent } = await tagInput();
    find('#go').onmousedown = (event) => event.preventDefault();
    await type('red');
    await click(find('#go'));
    expect(sent).to.eql(['x=red']);
  });

  for (const echoes of [false, true]) {
    it(`does not move the button from under a click${echoes ? ', with an echo' : ''}`, async () => {
      const { control, find, sent, chips } = await tagInput('', 'style="width: 160px"');
      if (echoes) control.addEventListener('change', () => (control.value = [...control.value]));
      const text = 'a tag so long that its chip takes several lines';
      await type(text);
      const position = centreOf(find('#go'));
      await sendMouse({ type: 'move', position });
      await sendMouse({ type: 'down' });
      await painted();
      expect(centreOf(find('#go'))).to.eql(position);
      await sendMouse({ type: 'up' });
      await until(() => chips().length);
      expect(sent.map((query) => new URLSearchParams(query).get('x'))).to.eql([text]);
      expect(centreOf(find('#go'))).not.to.eql(position);
    });
  }

  itInChromium('does not move the button from under a tap', async () => {
    const { find, sent, chips } = await tagInput('', 'style="width: 160px"');
    await type('a tag so long that its chip takes several lines');
    await touch(centreOf(find('#go')));
    await until(() => chips().length);
    expect(sent).to.have.length(1);
  });

  it('goes at a reset', async () => {
    const { form, control, values } = await tagInput('value="a"');
    await type('red');
    form.reset();
    expect([values(), shown(control)]).to.eql([['a'], '']);
  });
});

describe('the value', () => {
  for (const [when, echo] of Object.entries({
    'at once': (control) => (control.value = [...control.value]),
    'a key late': (control, late) => late.push(control.value) && shown(control)[1] && (control.value = late.at(-2)),
  })) {
    it(`may be echoed ${when}`, async () => {
      const { control, chips } = await tagInput();
      const seen = record(control, 'change');
      const late = [];
      control.addEventListener('input', () => echo(control, late));
      await type('red,dark blue');
      expect([chips(), shown(control), seen]).to.eql([['red'], 'dark blue', ['change']]);
    });
  }

  it('may be given again at each render by a framework that follows only change', async () => {
    const { control, chips } = await tagInput();
    let state = [];
    const render = () => (control.value = state);
    render();
    control.addEventListener('change', () => ((state = control.value), render()));
    control.addEventListener('keyup', render);
    await type('red,dark blue');
    expect([chips(), shown(control)]).to.eql([['red'], 'dark blue']);
  });

  it('can be emptied by a submit listener, with text still in the box', async () => {
    const { form, control, find, values } = await tagInput();
    form.addEventListener('submit', () => (control.value = []));
    for (const submit of [() => form.requestSubmit(), () => click(find('#go'))]) {
      await type('red');
      await submit();
      expect([values(), shown(control)]).to.eql([[], '']);
    }
  });

  it('replaces the typing when it is another', async () => {
    const { control, chips } = await tagInput();
    await type('red');
    control.value = ['blue'];
    expect([chips(), shown(control)]).to.eql([['blue'], '']);
  });

  it('takes anything', async () => {
    const { control } = await tagInput();
    for (const [given, tags] of [
      [null, []],
      ['a, b', ['a', 'b']],
      [7, ['7']],
      [
        ['a, b', 1, null],
        ['a, b', '1'],
      ],
      [Object.create(null), []],
    ]) {
      control.value = given;
      expect(control.value).to.eql(tags);
    }
  });

  it('is a copy, and reads as a line for each tag', async () => {
    const { control } = await tagInput('value="a,b"');
    control.value.push('c');
    expect(control.answerText).to.equal('a\nb');
  });

  it('keeps a tag that a script gives twice, and removes one at a time', async () => {
    const { control, values } = await tagInput();
    control.value = ['a', 'b', 'a'];
    await click(part(control, 'remove'));
    expect(values()).to.eql(['b', 'a']);
  });
});

describe('rules for tags', () => {
  const warnings = captureConsole('warn');

  for (const [attribute, flag, message] of [
    ['max-tags="1"', 'rangeOverflow', 'Topics takes only 1 item. Remove “blue7” or another.'],
    ['maxlength="3"', 'tooLong', 'Topics takes items of 3 characters or fewer. Remove or shorten “blue7”.'],
    ['pattern="red|blue"', 'patternMismatch', 'Topics takes items in the format asked for. Remove or correct “blue7”.'],
  ]) {
    it(`keeps and refuses a tag that breaks ${attribute}`, async () => {
      const { control, values, sent } = await tagInput(attribute);
      await type('red,blue7');
      expect(control.validity[flag]).to.be.true;
      await press('Enter');
      expect([values(), texts(control, 'refused')]).to.eql([['red', 'blue7'], ['blue7']]);
      expect(control.validationMessage).to.equal(message);
      await press('Backspace', 'Enter');
      expect(sent).to.eql(['x=red']);
    });
  }

  it('tells the author of a pattern or a count that it cannot use', async () => {
    const { control } = await tagInput('pattern="a)(b" max-tags="few" value="x,y"');
    expect([warnings.length, control.checkValidity()]).to.eql([2, true]);
  });

  it('cannot be changed while read-only', async () => {
    const { control, values } = await tagInput('value="a,b" readonly');
    await press('Backspace', 'ArrowLeft', 'Delete');
    await paste('c,d');
    expect([values(), parts(control, 'remove').some((button) => button.offsetWidth)]).to.eql([['a', 'b'], false]);
  });

  it('shows the placeholder only without tags', async () => {
    const { control } = await tagInput('placeholder="Add"');
    expect(part(control, 'control').placeholder).to.equal('Add');
    await type('a,');
    expect(part(control, 'control').placeholder).to.equal('');
  });
});

describe('chips', () => {
  for (const [dir, back, forth] of [
    ['ltr', 'ArrowLeft', 'ArrowRight'],
    ['rtl', 'ArrowRight', 'ArrowLeft'],
  ]) {
    it(`are walked with the arrows in ${dir}`, async () => {
      await tagInput('value="a,b"', `dir="${dir}"`);
      const names = [];
      for (const key of [back, back, back, forth, forth, back, 'Home', 'End']) {
        await press(key);
        names.push(focusedName().replace('Remove ', ''));
      }
      expect(names).to.eql(['b', 'a', 'a', 'b', 'Topics', 'b', 'a', 'Topics']);
    });
  }

  it('are reached only from the start of the text, which stays text', async () => {
    const { control, chips } = await tagInput('value="a,b"');
    await type('x');
    await press('ArrowLeft');
    expect(focusedName()).to.equal('Topics');
    await press('Backspace', 'ArrowLeft', 'Delete');
    expect([chips(), shown(control), focusedName()]).to.eql([['a'], 'x', 'Topics']);
  });

  it('add no tab stop', async () => {
    const { control, find } = await tagInput('value="a,b"');
    await press('ArrowLeft', 'Tab');
    expect(focusedElement().id).to.equal('go');
    await press('Shift+Tab', 'ArrowLeft', 'Shift+Tab');
    expect(focusedElement() === find('#before')).to.be.true;
    await press('Tab');
    expect(focusedElement() === part(control, 'control')).to.be.true;
  });

  it("leave a label's focus to the input", async () => {
    const { control, find } = await stage(
      '<label for="c">Topics</label><lumeo-tag-input id="c" name="x" value="a"></lumeo-tag-input>',
    );
    await click(find('label'));
    expect(focusedElement() === part(control, 'control')).to.be.true;
  });

  it('go at Backspace, Delete, Enter and Space, and hand focus on', async () => {
    const { control, chips, said, sent } = await tagInput('value="a,b,c,d,e"');
    const seen = record(control, 'input', 'change');
    await press('Backspace');
    expect([chips(), said(), seen]).to.eql([['a', 'b', 'c', 'd'], 'Removed: e.', ['input', 'change']]);
    await press('ArrowLeft', 'ArrowLeft', 'Backspace');
    expect(focusedName()).to.equal('Remove b');
    await press('Delete');
    expect(focusedName()).to.equal('Remove d');
    await press('Enter', 'ArrowLeft', ' ');
    expect([chips(), focusedName(), shown(control), sent]).to.eql([[], 'Topics', '', []]);
  });

  it('pass a letter on to the input', async () => {
    const { control } = await tagInput('value="a"');
    await press('ArrowLeft', 'z');
    expect(shown(control)).to.equal('z');
  });

  itWithHeldKeys('are not eaten by a held Backspace', async () => {
    const { chips } = await tagInput('value="a,b,c,d"');
    await type('xy');
    await hold('Backspace', 5);
    expect(chips()).to.have.length(4);
    await hold('Backspace', 3);
    expect(chips()).to.have.length(3);
    await press('ArrowLeft');
    await hold('Backspace', 3);
    expect(chips()).to.eql(['a', 'b']);
  });

  it('go one at a double click, and one more at the next click', async () => {
    const { control, chips } = await tagInput('value="1,2,3"');
    await doubleClick(part(control, 'remove'));
    expect([chips(), focusedName()]).to.eql([['2', '3'], 'Topics']);
    await click(parts(control, 'remove')[1]);
    expect(chips()).to.eql(['2']);
  });

  it('keep a double click from what slides up from below', async () => {
    const { control, find } = await tagInput('value="a tag so long that its chip takes many lines of the box"');
    control.style.width = '100px';
    find('#go').style.cssText = 'width: 200px; height: 200px';
    const seen = record(find('#go'), 'click');
    await doubleClick(part(control, 'remove'));
    expect([control.value, seen]).to.eql([[], []]);
  });

  it('give focus to the input when a script removes the one that has it', async () => {
    const { control } = await tagInput('value="a,b"');
    await press('ArrowLeft');
    control.value = ['a'];
    expect(focusedName()).to.equal('Topics');
  });

  itWithTree("are in the input's description, after the author's", async () => {
    const { root } = await tagInput('value="a,b" aria-describedby="hint"');
    root.insertAdjacentHTML('beforeend', '<p id="hint">Up to five.</p>');
    await type('c,');
    expect(await focusedNode()).to.include({ description: 'Up to five. Chosen: a, b, c.' });
  });

  it('wrap inside a narrow box, with targets of 24 px', async () => {
    const { control } = await tagInput(`value="a,${'w'.repeat(90)}"`, 'style="width: 288px"');
    const box = part(control, 'base');
    expect([box.offsetWidth, box.scrollWidth <= box.clientWidth]).to.eql([288, true]);
    for (const button of parts(control, 'remove')) {
      expect(Math.min(button.offsetWidth, button.offsetHeight)).to.be.at.least(24);
    }
  });

  it('leave the box as high as it is empty', async () => {
    const { control } = await tagInput();
    const height = control.offsetHeight;
    control.value = ['a'];
    expect(control.offsetHeight).to.equal(height);
  });

  it('pass axe, also when refused', async () => {
    const { root } = await stage('<lumeo-tag-input aria-label="Topics" value="a,b" max-tags="1"></lumeo-tag-input>');
    await expectAccessibleInBothSchemes(root);
  });
});

describe('a tag input in a form', () => {
  const page = (attributes = '') =>
    mount(`<lumeo-form SEND><lumeo-form-field label="Topics">
      <lumeo-tag-input name="topics" ${attributes}></lumeo-tag-input></lumeo-form-field>
      <button>Send</button></lumeo-form>`);

  it("shows the model, keeps its tag's comma, and posts an entry for each", async () => {
    const { form, control, $, posted } = await page();
    expect(form.model).to.eql({ topics: [] });
    form.model = { topics: ['Paris, Texas'] };
    await settled();
    control('topics').focus();
    await type('Rome');
    expect(form.model).to.eql({ topics: ['Paris, Texas', 'Rome'] });
    await click($('button'));
    expect(await posted()).to.eql(['topics=Paris%2C+Texas&topics=Rome']);
  });

  it('is not disturbed by an echo of the model', async () => {
    const { form, control } = await page();
    form.addEventListener('lumeo-change', () => (form.model = structuredClone(form.model)));
    control('topics').focus();
    await type('red,blue');
    expect([texts(control('topics'), 'chip'), shown(control('topics'))]).to.eql([['red'], 'blue']);
  });

  it('says why a submit is refused, until the tag is gone', async () => {
    const { control, $, message } = await page('maxlength="3"');
    control('topics').focus();
    await type('green');
    await click($('button'));
    expect(message('topics')).to.equal('Topics takes items of 3 characters or fewer. Remove or shorten “green”.');
    await press('Enter', 'Backspace');
    await until(() => !message('topics'));
  });
});

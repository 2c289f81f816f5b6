import { expect } from '@open-wc/testing';
import '../../src/entries/elements/checkbox-group.js';
import '../../src/entries/elements/checkbox.js';
import '../../src/entries/elements/radio-group.js';
import { accessibilityTree, itWithTree } from '../support/accessibility-tree.js';
import { click, press } from '../support/person.js';
import { garbageCollected, painted, settled } from '../support/waiting.js';
import { describeParity } from './native-parity.js';
import { cancel, record, stage } from './stage.js';

const option = (kind, value, attributes = '') =>
  `<lumeo-${kind} value="${value}" ${attributes}>${value}</lumeo-${kind}>`;
const group = (kind, attributes, ...options) =>
  `<lumeo-${kind}-group ${attributes}>${options.join('')}</lumeo-${kind}-group>`;

for (const kind of ['radio', 'checkbox']) {
  describeParity({
    tag: `lumeo-${kind}-group`,
    native: (attributes, hasDefault) =>
      `<input type="${kind}" value="a" ${attributes}>` +
      (hasDefault ? `<input type="${kind}" name="x" value="b" checked>` : ''),
    ours: (attributes, hasDefault) =>
      group(kind, attributes, option(kind, 'a'), option(kind, 'b', hasDefault ? 'checked' : '')),
    sends: { empty: [], default: ['b'], edited: ['a'] },
    edit: (control, isNative) => click(isNative ? control : control.firstElementChild),
    assign: (control, isNative) => (isNative ? (control.checked = true) : (control.value = ['a'])),
    enter: 'submits',
    // The name is the group's, not the focused option's: see below.
    except: /^is named/,
  });

  describe(`the options of lumeo-${kind}-group`, () => {
    const three = (attributes = '') =>
      group(kind, `name="x" ${attributes}`, ...['a', 'b', 'c'].map((value) => `<p>${option(kind, value)}</p>`));

    for (const [way, page] of Object.entries({
      'a label': `<label for="c">Size</label>${three('id="c"')}`,
      'aria-label': three('aria-label="Size"'),
      'aria-labelledby': `<p id="l">Size</p>${three('aria-labelledby="l"')}`,
    })) {
      itWithTree(`stand in a group that is named by ${way}`, async () => {
        await stage(page);
        const nodes = (await accessibilityTree()).filter(({ role }) => /group|radio|checkbox/.test(role));
        expect(nodes.map(({ name }) => name).sort()).to.eql(['Size', 'a', 'b', 'c']);
      });
    }

    it('may arrive after the value, which survives without an event', async () => {
      const { form, control, values, find } = await stage(`<form>${three()}</form>`);
      const seen = record(form, 'input', 'change');
      control.value = ['d'];
      expect([`${control.value}`, values()]).to.eql(['d', []]);
      control.insertAdjacentHTML('beforeend', option(kind, 'd'));
      expect([find('[value=d]').checked, values(), seen]).to.eql([true, ['d'], []]);
    });

    it('take their value with them when they are removed or disabled', async () => {
      const { control, values, find } = await stage(`<form>${three()}</form>`);
      const second = find('[value=b]');
      second.checked = true;
      expect(values()).to.eql(['b']);
      second.disabled = true;
      expect(values()).to.eql([]);
      second.disabled = false;
      expect(values()).to.eql(['b']);
      second.remove();
      expect([values(), `${control.value}`]).to.eql([[], '']);
    });

    it('count when a framework ticks one before adding it', async () => {
      const { control, values } = await stage(`<form>${three()}</form>`);
      control.append(Object.assign(document.createElement(`lumeo-${kind}`), { value: 'd', checked: true }));
      expect(values()).to.eql(['d']);
    });

    it('stay as they were when a click is cancelled', async () => {
      const { form, control, values, find } = await stage(`<form>${three()}</form>`);
      control.value = ['a'];
      form.addEventListener('click', cancel);
      await click(find('[value=b]'));
      expect([values(), find('[value=b]').checked]).to.eql([['a'], false]);
    });

    it('leave a control with a name of its own to itself', async () => {
      const { form, control, find } = await stage(`<form>${three()}</form>`);
      control.insertAdjacentHTML('beforeend', '<lumeo-checkbox name="y">Other</lumeo-checkbox>');
      const targets = [];
      form.addEventListener('change', ({ target }) => targets.push(target.name));
      await click(find('[name=y]'));
      expect([`${new URLSearchParams(new FormData(form))}`, targets]).to.eql(['y=on', ['y']]);
    });
  });
}

describe('lumeo-radio-group by keyboard', () => {
  const options = [['a'], ['b', 'disabled'], ['c'], ['hidden', 'hidden'], ['d']].map((each) =>
    option('radio', ...each),
  );
  const radios = (attributes) => stage(`<input>${group('radio', `name="x" ${attributes}`, ...options)}<input id="z">`);

  it('is one tab stop, at the chosen option', async () => {
    const { find } = await radios('value="c"');
    find('input').focus();
    await press('Tab');
    expect(document.activeElement.value).to.equal('c');
    await press('Tab');
    expect(document.activeElement.id).to.equal('z');
  });

  it('keeps a tab stop when its first option is hidden', async () => {
    const { control, find } = await radios('');
    control.firstElementChild.hidden = true;
    find('input').focus();
    await press('Tab');
    expect(document.activeElement.value).to.equal('c');
  });

  it('moves and chooses with the arrows, past what cannot be chosen, and round', async () => {
    const { control } = await radios('');
    const chosen = [];
    control.addEventListener('change', () => chosen.push(control.value + document.activeElement.value));
    control.focus();
    await press(' ', 'ArrowDown', 'ArrowRight', 'ArrowDown', 'ArrowUp', 'ArrowLeft', ' ');
    expect(chosen).to.eql(['aa', 'cc', 'dd', 'aa', 'dd', 'cc']);
    expect(control.querySelectorAll(':state(checked)')).to.have.length(1);
  });

  it('swaps left and right in a right-to-left page', async () => {
    const { control } = await radios('dir="rtl"');
    control.focus();
    await settled();
    await press('ArrowLeft');
    expect(control.value).to.equal('c');
  });
});

describe('the states of a group, after a garbage collection', () => {
  const abc = (kind) => ['a', 'b', 'c'].map((value) => option(kind, value, value === 'a' ? 'checked' : ''));

  it('leave the radio that was chosen before', async () => {
    const { control } = await stage(group('radio', 'name="x"', ...abc('radio')));
    await garbageCollected();
    await click(control.lastElementChild);
    expect([...control.querySelectorAll(':state(checked)')].map(({ value }) => value)).to.eql(['c']);
  });

  it('keep a tick whose click is cancelled', async () => {
    const { control } = await stage(group('checkbox', 'name="x"', ...abc('checkbox')));
    control.addEventListener('click', (event) => event.preventDefault());
    await garbageCollected();
    control.firstElementChild.click();
    await settled();
    expect(control.value).to.eql(['a']);
  });
});

describe('the value of lumeo-checkbox-group', () => {
  for (const values of [['a'], ['a', 'b', 'c']]) {
    it(`is always a list, with ${values.length} to choose from`, async () => {
      const { control } = await stage(group('checkbox', 'name="x"', ...values.map((each) => option('checkbox', each))));
      for (const box of [...control.children].reverse()) await click(box);
      expect(control.value).to.eql(values);
      for (const box of control.children) await click(box);
      expect(control.value).to.eql([]);
    });
  }
});

describe('a radio group with options inside a hidden element', () => {
  const tabInto = async (options, prepare = () => {}) => {
    const { find } = await stage(`<input><lumeo-radio-group name="x">${options}</lumeo-radio-group>`);
    prepare(find);
    find('input').focus();
    await press('Tab');
    return document.activeElement.value;
  };
  const hiddenOption = '<div hidden><lumeo-radio value="a">A</lumeo-radio></div>';

  it('gives its tab stop to one that can be seen', async () => {
    expect(await tabInto(`${hiddenOption}<lumeo-radio value="b">B</lumeo-radio>`)).to.equal('b');
  });

  it('can be reached once they are shown', async () => {
    expect(await tabInto(hiddenOption, (find) => (find('div').hidden = false))).to.equal('a');
  });
});

describe('a group with an option that only a style hides', () => {
  async function stageHiding(kind, value) {
    const page = await stage(`<input>${group(kind, 'name="x"', option(kind, 'a'), option(kind, 'b'))}<input>`);
    page.control.value = value;
    await painted();
    page.control.firstElementChild.style.display = 'none';
    await painted();
    return page;
  }

  async function tabFrom(input) {
    input.focus();
    await press('Tab');
    return document.activeElement.value;
  }

  it('gives its tab stop to one that can be seen, and takes it back when the option returns', async () => {
    const { control, find } = await stageHiding('radio', '');
    expect(await tabFrom(find('input'))).to.equal('b');
    control.firstElementChild.style.display = '';
    await painted();
    expect(await tabFrom(find('input'))).to.equal('a');
  });

  it('can be reached, and keeps its value, when the hidden option is the chosen one', async () => {
    const { control, find } = await stageHiding('radio', 'a');
    expect(await tabFrom(find('input'))).to.equal('b');
    expect(control.value).to.equal('a');
  });

  for (const kind of ['radio', 'checkbox']) {
    it(`focuses a ${kind} that can be seen`, async () => {
      const { control } = await stageHiding(kind, []);
      control.focus();
      expect(document.activeElement.value).to.equal('b');
    });
  }

  it('focuses the chosen option as soon as the whole group is shown again', async () => {
    const { control, root } = await stageHiding('radio', 'b');
    root.style.display = 'none';
    await painted();
    root.style.display = control.firstElementChild.style.display = '';
    control.focus();
    expect(document.activeElement.value).to.equal('b');
  });
});

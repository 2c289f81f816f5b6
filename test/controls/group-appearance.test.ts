import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import '../../src/entries/elements/checkbox-group.js';
import '../../src/entries/elements/checkbox.js';
import '../../src/entries/elements/radio-group.js';
import { describeControl } from '../../src/element/control-protocol.js';
import { focusedNode, itWithTree } from '../support/accessibility-tree.js';
import { captureConsole } from '../support/form-page.js';
import { click, press } from '../support/person.js';
import { settled } from '../support/waiting.js';
import { describeParity } from './native-parity.js';
import { record, stage } from './stage.js';

const partOf = (element, name) => element.shadowRoot.querySelector(`[part=${name}]`);
const boxOf = (element) => partOf(element, 'base').getBoundingClientRect();
const isPlain = (option) => getComputedStyle(partOf(option, 'base')).paddingLeft === '0px';

for (const kind of ['radio', 'checkbox']) {
  const option = (value, attributes = '', content = value) =>
    `<lumeo-${kind} value="${value}" ${attributes}>${content}</lumeo-${kind}>`;

  for (const appearance of ['segmented', 'cards']) {
    const group = (attributes, ...options) =>
      `<lumeo-${kind}-group appearance="${appearance}" ${attributes}>${options.join('')}</lumeo-${kind}-group>`;
    const three = (attributes = '') => group(`name="x" ${attributes}`, ...['a', 'b', 'c'].map((each) => option(each)));

    describe(`lumeo-${kind}-group as ${appearance}`, () => {
      describeParity({
        tag: `lumeo-${kind}-group`,
        ours: (attributes, hasDefault) => group(attributes, option('a'), option('b', hasDefault ? 'checked' : '')),
        sends: { empty: [], default: ['b'], edited: ['a'] },
        edit: (control) => click(control.firstElementChild),
        assign: (control) => (control.value = ['a']),
        enter: 'submits',
        // The name is the group's, not the focused option's.
        except: /^is named/,
      });

      it('takes a click in any corner of an option, once, and moves nothing', async () => {
        const { form, control, values } = await stage(`<form>${three()}</form>`);
        const second = control.children[1];
        const places = () =>
          [...control.children].flatMap((each) => [boxOf(each).x, boxOf(each).width].map(Math.round));
        const before = places();
        const seen = record(form, 'click', 'input', 'change');
        const { right, bottom, width, height } = boxOf(second);
        await sendMouse({ type: 'click', position: [Math.round(right - 5), Math.round(bottom - 5)] });
        await settled();
        expect([values(), seen, second.matches(':focus')]).to.eql([['b'], ['click', 'input', 'change'], true]);
        expect(places()).to.eql(before);
        expect(Math.min(width, height)).to.be.at.least(24);
      });

      it('has the usual keys, and a ring round the option that has focus', async () => {
        const { control, values } = await stage(`<form>${three()}</form>`);
        control.focus();
        await press(...(kind === 'radio' ? ['ArrowRight'] : ['Tab', ' ']));
        const rings = [...control.children].map((each) => getComputedStyle(partOf(each, 'base')).outlineStyle);
        expect([values(), rings]).to.eql([['b'], ['none', 'solid', 'none']]);
      });

      it('wraps on a narrow screen, even a long word', async () => {
        const options = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'W'.repeat(40)].map((day) =>
          option(day),
        );
        const { find, control } = await stage(
          `<p id="screen" style="width:288px">${group('name="x" orientation="horizontal"', ...options)}</p>`,
        );
        control.value = ['W'.repeat(40)];
        expect(find('#screen').scrollWidth).to.equal(288);
      });

      it('follows the attribute, and options that come, nested or not, and go', async () => {
        const { root, control } = await stage(three());
        control.insertAdjacentHTML('beforeend', `<div>${option('d')}</div>`);
        const [first, , , last] = control.querySelectorAll(`lumeo-${kind}`);
        root.append(first);
        expect([first, last].map(isPlain)).to.eql([true, false]);
        control.appearance = '';
        expect(isPlain(last)).to.be.true;
        control.appearance = appearance;
        expect(isPlain(last)).to.be.false;
      });

      it('hands an option to another group', async () => {
        const { root, control } = await stage(three() + group('name="y"'));
        const moved = root.lastElementChild.appendChild(control.firstElementChild);
        expect(isPlain(moved)).to.be.false;
        root.lastElementChild.removeAttribute('appearance');
        expect(isPlain(moved)).to.be.true;
      });
    });
  }

  describe(`a ${kind} card’s description`, () => {
    const warnings = captureConsole('warn');
    const card = (appearance = 'cards') =>
      stage(`<form><lumeo-${kind}-group name="x" aria-label="Post" appearance="${appearance}">
        ${option('fast', '', 'Express <span slot="description">Next day</span>')}
      </lumeo-${kind}-group></form>`);

    it('is a second line inside the card, and takes a click', async () => {
      const { find, values } = await card();
      const choice = find('[value=fast]');
      const [label, line] = ['label', 'description'].map((name) => partOf(choice, name).getBoundingClientRect());
      expect([line.left, line.top >= label.bottom - 1, line.bottom < boxOf(choice).bottom]).to.eql([
        label.left,
        true,
        true,
      ]);
      await click(find('span'));
      expect(values()).to.eql(['fast']);
    });

    itWithTree('describes the option, with the field’s error, and is not in its name', async () => {
      const { control } = await card();
      control[describeControl]({ label: 'Post', description: 'Choose one.', invalid: true, required: true });
      control.focus();
      await settled();
      const { name, description } = await focusedNode();
      expect([name.trim(), description]).to.eql(['Express', 'Next day Choose one.']);
    });

    it('is not shown with an appearance that means nothing, which is reported', async () => {
      const { find } = await card('tiles');
      expect([find('span').assignedSlot, warnings.length]).to.eql([null, 1]);
    });
  });
}

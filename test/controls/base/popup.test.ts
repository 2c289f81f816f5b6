import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import '../../../src/entries/elements/combobox.js';
import '../../../src/entries/elements/date-picker.js';
import '../../../src/entries/elements/select.js';
import { itWithTree as itInChromium } from '../../support/accessibility-tree.js';
import { centreOf, click, doubleClick, press, touch } from '../../support/person.js';
import { painted, until } from '../../support/waiting.js';
import { isOpen, option, parts, TOWNS } from '../picker-stage.js';
import { record, stage } from '../stage.js';

const BENEATH = '<input type="checkbox" style="display: block; width: 100%; height: 400px; margin: 0">';
const CONTROLS = {
  select: [`<lumeo-select name="x">${TOWNS}</lumeo-select>`, (control) => option(control, 'Boston')],
  combobox: [`<lumeo-combobox name="x">${TOWNS}</lumeo-combobox>`, (control) => option(control, 'Boston')],
  calendar: [
    '<lumeo-date-picker name="x" value="2026-03-05"></lumeo-date-picker>',
    (control) => parts(control, 'day').find(({ textContent }) => textContent === '17'),
  ],
};

for (const [name, [markup, findTarget]] of Object.entries(CONTROLS)) {
  describe(`the popup of a ${name}`, () => {
    async function opened(page) {
      const staged = await stage(page);
      staged.control.focus();
      await press('ArrowDown');
      await painted();
      return staged;
    }

    it('keeps the second half of a double click from what lay beneath, but not the next click', async () => {
      const { control, find } = await opened(markup + BENEATH);
      const seen = record(find('input'), 'pointerdown', 'mousedown', 'click', 'dblclick');
      const position = centreOf(findTarget(control));
      await doubleClick(findTarget(control));
      expect([isOpen(control), find('input').checked, seen]).to.eql([false, false, []]);
      expect([/bos|-17/.test(control.value), document.activeElement === control]).to.eql([true, true]);
      await sendMouse({ type: 'click', position: [position[0], position[1] + 10] });
      expect(find('input').checked).to.be.true;
    });

    itInChromium('does the same for a double tap', async () => {
      const { control, find } = await opened(markup + BENEATH);
      const times = [];
      addEventListener(
        'pointerdown',
        function note({ timeStamp }) {
          if (times.push(timeStamp) === 2) removeEventListener('pointerdown', note, true);
        },
        true,
      );
      const position = centreOf(findTarget(control));
      await touch(position);
      await touch(position);
      // A busy machine may not manage a double tap.
      if (times[1] - times[0] < 500) expect([isOpen(control), find('input').checked]).to.eql([false, false]);
    });

    it('closes when its control is scrolled out of a container, and does not scroll back', async () => {
      const { control, find } = await opened(
        `<p style="height: 150px"></p><section style="height: 100px; overflow: auto">${markup + BENEATH}</section>`,
      );
      find('section').scrollTop = 10;
      await painted();
      expect(isOpen(control)).to.be.true;
      find('section').scrollTop = 80;
      await until(() => !isOpen(control));
      await painted();
      expect([find('section').scrollTop, document.activeElement === control]).to.eql([80, true]);
    });

    it('closes when its control is scrolled out of the window', async () => {
      const { control } = await opened(`${markup}<p style="height: 300vh"></p>`);
      scrollTo(0, 300);
      await until(() => !isOpen(control));
      expect(scrollY).to.equal(300);
      scrollTo(0, 0);
    });
  });
}

describe('an open list of several choices', () => {
  const DAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];
  const options = DAYS.map((day) => `<option>${day}</option>`).join('');

  for (const tag of ['lumeo-select', 'lumeo-combobox']) {
    for (const [place, style] of [
      ['at the top', 'top: 0'],
      ['in the middle', 'top: 40%; translate: 0 -50%'],
      ['at the bottom', 'bottom: 0'],
    ]) {
      it(`stays still while a ${tag} ${place} grows, and its options are rewritten`, async () => {
        const { control } = await stage(
          `<${tag} name="x" multiple style="position: fixed; width: 200px; ${style}">${options}</${tag}>`,
        );
        control.addEventListener('change', () => {
          for (const each of control.children) each.toggleAttribute('selected', control.values.includes(each.value));
        });
        const { offsetHeight } = control;
        await click(control);
        await painted();
        const places = DAYS.map((day) => centreOf(option(control, day)));
        for (const position of places) {
          await sendMouse({ type: 'click', position });
          await painted();
        }
        expect(control.offsetHeight).to.be.above(offsetHeight);
        expect([control.values, DAYS.map((day) => centreOf(option(control, day)))]).to.eql([DAYS, places]);
      });
    }
  }
});

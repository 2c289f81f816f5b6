import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { isChromium } from '../../support/accessibility-tree.js';
import { centreOf, click, doubleClick, focusedElement, press, touch, type } from '../../support/person.js';
import { until } from '../../support/waiting.js';
import { expectAccessibleInBothSchemes, isOpen, part, parts, texts } from '../picker-stage.js';
import { boxes, cell, focused, focusedPart, MARCH } from './range-stage.js';

const spoken = (control) => [...control.shadowRoot.querySelectorAll('[role=status]')].map((each) => each.textContent);

describe('the calendar of a date range picker', () => {
  it('shows the range, with every day of it selected', async () => {
    const { control } = await focused(MARCH);
    await press('ArrowDown');
    const selected = parts(control, 'day').filter(({ ariaSelected }) => ariaSelected);
    expect(selected.map((day) => day.getAttribute('aria-description'))).to.eql([
      'Stay (start date)',
      null,
      'Stay (end date)',
    ]);
    expect([texts(control, 'in-range'), part(control, 'grid').ariaMultiSelectable]).to.eql([
      ['10', '11', '12'],
      'true',
    ]);
  });

  it('picks by keyboard across months, with a preview, announcements and one edit', async () => {
    const { control, seen } = await focused(MARCH);
    await press('ArrowDown', 'ArrowRight');
    expect(texts(control, 'prompt')).to.eql(['Choose the start date']);
    await press('Enter', 'ArrowRight', 'ArrowRight');
    expect([texts(control, 'preview'), texts(control, 'prompt'), seen]).to.eql([
      ['11', '12', '13'],
      ['Choose the end date'],
      [],
    ]);
    expect(spoken(control)).to.include('Starts on 11 March 2026. Choose the end date.');
    await press('PageDown', ' ');
    expect([boxes(control), seen]).to.eql([
      ['11/03/2026', '13/04/2026'],
      ['input', 'change'],
    ]);
    expect([isOpen(control), focusedPart()]).to.eql([false, 'control start']);
    expect(spoken(control)).to.eql([`Selected: ${control.answerText}`]);
  });

  it('previews up to the pointer, and starts anew on an earlier day', async () => {
    const { control } = await focused(MARCH);
    await click(part(control, 'button'));
    await click(cell(control, '20 March'));
    await click(cell(control, '17 March'));
    await sendMouse({ type: 'move', position: centreOf(cell(control, '19 March')) });
    await until(() => `${texts(control, 'preview')}` === '17,18,19');
    await click(cell(control, '19 March'));
    expect([boxes(control), focusedPart()]).to.eql([['17/03/2026', '19/03/2026'], 'button']);
  });

  it('gives one day for a double click, also on a day of the next month', async () => {
    const { control } = await focused(MARCH);
    await press('ArrowDown');
    await doubleClick(cell(control, '2 April'));
    expect([boxes(control), control.validity.valid]).to.eql([['02/04/2026', '02/04/2026'], true]);
  });

  (isChromium ? it : it.skip)('picks by two taps', async () => {
    const { control } = await focused(MARCH);
    await touch(centreOf(part(control, 'button')));
    await until(() => isOpen(control));
    await touch(centreOf(cell(control, '3 March')));
    await touch(centreOf(cell(control, '27 March')));
    await until(() => !isOpen(control));
    expect(boxes(control)).to.eql(['03/03/2026', '27/03/2026']);
  });

  it('loses nothing on Escape after a start, and forgets that start', async () => {
    const { control, seen } = await focused(MARCH);
    await press('ArrowDown', 'ArrowDown', 'Enter', 'Escape');
    expect([boxes(control), seen, isOpen(control)]).to.eql([['10/03/2026', '12/03/2026'], [], false]);
    await press('ArrowDown');
    expect(texts(control, 'selected')).to.eql(['10', '12']);
  });

  it('changes only the end when it is opened from that box', async () => {
    const { control } = await focused(MARCH);
    await press('Tab', 'ArrowDown', 'ArrowRight', 'Enter');
    expect([boxes(control), focusedPart()]).to.eql([['10/03/2026', '13/03/2026'], 'control end']);
  });

  it('goes on from a start that was typed', async () => {
    const { control } = await focused();
    await type('1/3/2026');
    await press('ArrowDown', 'ArrowDown', 'Enter');
    expect(boxes(control)).to.eql(['01/03/2026', '08/03/2026']);
  });

  it('neither starts nor ends on a day that cannot be chosen, but passes over one', async () => {
    const { control } = await focused(`${MARCH} disabled-dates="wed"`);
    await press('ArrowDown', 'ArrowRight', 'Enter');
    expect([focusedElement().ariaDisabled, texts(control, 'prompt')]).to.eql(['true', ['Choose the start date']]);
    await press('ArrowLeft', 'Enter', 'ArrowRight', 'Enter', 'ArrowRight', 'ArrowRight', 'Enter');
    expect(boxes(control)).to.eql(['10/03/2026', '13/03/2026']);
  });

  it('fires nothing when the same range is picked again', async () => {
    const { control, seen } = await focused(MARCH);
    control.showPicker();
    await press('Enter', 'ArrowRight', 'ArrowRight', 'Enter');
    expect([seen, isOpen(control)]).to.eql([[], false]);
  });

  it('closes when either box is clicked', async () => {
    const { control } = await focused(MARCH);
    await press('ArrowDown');
    await click(part(control, 'end'));
    expect([isOpen(control), focusedPart()]).to.eql([false, 'control end']);
  });

  it('passes axe closed, open and half way', async () => {
    const { root } = await focused(`${MARCH} clearable disabled-dates="sun"`);
    for (const keys of [[], ['ArrowDown'], ['Enter', 'ArrowDown']]) {
      await press(...keys);
      await expectAccessibleInBothSchemes(root);
    }
  });
});

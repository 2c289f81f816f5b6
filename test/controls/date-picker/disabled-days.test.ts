import { expect } from '@open-wc/testing';
import '../../../src/entries/elements/date-picker.js';
import { click, focusedElement, press, type } from '../../support/person.js';
import { settled } from '../../support/waiting.js';
import { isOpen, parts, shown, texts } from '../picker-stage.js';
import { stage } from '../stage.js';

async function focused(attributes: string) {
  const staged = await stage(
    `<form lang="en-GB"><lumeo-date-picker name="x" aria-label="Visit" ${attributes}></lumeo-date-picker></form>`,
  );
  staged.control.focus();
  return staged;
}

describe('days that cannot be chosen', () => {
  it('are single days, spans and weekdays', async () => {
    const { control } = await focused('value="2026-03-02" disabled-dates="2026-03-03\n 2026-03-10/2026-03-12 SUN"');
    await press('ArrowDown');
    expect(texts(control, 'disabled').join(' ')).to.equal('1 3 8 10 11 12 15 22 29 5');
  });

  it('take focus, but neither a key nor a click picks them', async () => {
    const { control } = await focused('value="2026-03-02" disabled-dates="2026-03-03"');
    await press('ArrowDown', 'ArrowRight', 'Enter', ' ');
    expect([focusedElement().textContent, focusedElement().ariaDisabled]).to.eql(['3', 'true']);
    await click(parts(control, 'disabled')[0]);
    expect([control.value, isOpen(control)]).to.eql(['2026-03-02', true]);
    await press('ArrowRight', 'Enter');
    expect(control.value).to.equal('2026-03-04');
  });

  it('stay in the box and block the form when typed', async () => {
    const { control, sent } = await focused('disabled-dates="sat sun"');
    await type('7/3/2026');
    await press('Enter');
    expect([shown(control), sent]).to.eql(['07/03/2026', []]);
    expect(control.validationMessage).to.equal('Visit cannot be 7 March 2026. Choose another date.');
    control.disabledDates = 'sun';
    expect(control.validity.valid).to.be.true;
  });

  it('follow isDateDisabled at once, also in an open calendar', async () => {
    const { control, form } = await focused('value="2026-03-02"');
    const booked = new Set<string>();
    const isBooked = (day: string) => booked.has(day);
    control.isDateDisabled = isBooked;
    await press('ArrowDown');
    booked.add('2026-03-02');
    control.isDateDisabled = isBooked;
    expect(form.checkValidity()).to.be.false;
    await settled();
    expect(texts(control, 'disabled')).to.eql(['2']);
    control.isDateDisabled = null;
    expect(form.checkValidity()).to.be.true;
  });

  it('do not cost a click when a framework gives a new function during the press', async () => {
    const { control } = await focused('value="2026-03-02"');
    control.addEventListener('pointerdown', () => (control.isDateDisabled = () => false));
    await press('ArrowDown');
    await click(parts(control, 'day')[10]);
    expect(control.value).to.equal('2026-03-05');
  });
});

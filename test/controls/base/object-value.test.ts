import { expect } from '@open-wc/testing';
import { FormControl } from '../../../src/controls/base/form-control.js';
import type { Conversions } from '../../../src/controls/base/value/conversions.js';
import { FormValue } from '../../../src/controls/base/value/form-value.js';
import { Wording } from '../../../src/controls/base/wording.js';
import { wordsOwnErrors } from '../../../src/element/control-protocol.js';
import { create } from '../../../src/element/create.js';
import { mount } from '../../support/form-page.js';
import { click, press } from '../../support/person.js';
import { settled } from '../../support/waiting.js';

interface Seat {
  row: number;
  column: number;
}

const MOVES = { ArrowDown: [1, 0], ArrowUp: [-1, 0], ArrowRight: [0, 1], ArrowLeft: [0, -1] };

function readSeat(text: string | null): Seat | null {
  const [, row, column] = /^(\d+),(\d+)$/.exec(text ?? '') ?? [];
  return row ? { row: Number(row), column: Number(column) } : null;
}

const seatConversions: Conversions<Seat | null> = {
  toModel: (seat) => seat && { ...seat },
  fromModel: (model) => readSeat(`${(model as Seat)?.row},${(model as Seat)?.column}`),
  toEntries: (seat) => seat && { row: `${seat.row}`, column: `${seat.column}` },
  toState: (seat) => (seat ? `${seat.row},${seat.column}` : ''),
  fromState: readSeat,
};

/** A seat that the arrow keys move. Its value is an object, and is posted as two entries. */
class SeatPicker extends FormControl {
  static override properties = { defaultValue: { attribute: 'value', reflect: true } };
  declare defaultValue: string;

  readonly [wordsOwnErrors] = true;
  protected readonly control = create('div', { role: 'application', tabindex: '0' });
  protected readonly shadowContent = this.control;
  protected override readonly wording = new Wording(this, this.innerAria);
  protected readonly valueHolder = new FormValue(this, seatConversions, {
    getDefault: () => readSeat(this.defaultValue),
  });

  constructor() {
    super();
    this.control.addEventListener('keydown', ({ key }) => {
      if (!MOVES[key]) return;
      const [down, right] = MOVES[key];
      const { row, column } = this.valueHolder.current ?? { row: 0, column: 0 };
      this.valueHolder.commit({ row: row + down, column: column + right });
    });
  }

  protected syncView() {
    const seat = this.valueHolder.current;
    this.control.textContent = seat ? `Row ${seat.row}, seat ${seat.column}` : 'No seat';
  }

  protected findFaults() {
    const seat = this.valueHolder.current;
    if (!seat) return { validity: { valueMissing: this.required }, validationMessage: 'Choose a seat.' };
    const validationMessage = `${this.wording.label} must be in the first 3 rows.`;
    return { validity: { rangeOverflow: seat.row > 3 }, validationMessage };
  }
}
customElements.define('seat-picker', SeatPicker);

async function booking(attributes = 'value="1,2"') {
  const page = await mount(`<lumeo-form SEND>
    <lumeo-form-field label="Your seat"><seat-picker name="seat" ${attributes}></seat-picker></lumeo-form-field>
    <button id="send">Book</button><button id="reset" type="reset">Reset</button></lumeo-form>`);
  const picker = page.control('seat');
  const move = async (...keys) => {
    picker.focus();
    await press(...keys);
    await settled();
  };
  return { ...page, picker, move, shown: () => picker.shadowRoot.textContent };
}

describe('a control that holds an object', () => {
  it('starts on its default, and follows it until it is edited', async () => {
    const { form, picker, move, shown } = await booking();
    expect([form.model, form.controller.isDirty()]).to.eql([{ seat: { row: 1, column: 2 } }, false]);
    picker.setAttribute('value', '2,2');
    expect(shown()).to.equal('Row 2, seat 2');
    await move('ArrowRight');
    picker.setAttribute('value', '1,1');
    expect(shown()).to.equal('Row 2, seat 3');
  });

  it('puts an edit into the model, and posts it as two entries', async () => {
    const { form, $, move, heard, posted } = await booking();
    await move('ArrowDown');
    expect(heard('lumeo-change').map(({ detail }) => detail.value)).to.eql([{ row: 2, column: 2 }]);
    expect([form.model, form.controller.isDirty()]).to.eql([{ seat: { row: 2, column: 2 } }, true]);
    await click($('#send'));
    expect(await posted()).to.eql(['seat.row=2&seat.column=2']);
  });

  it('takes a model without an event, and returns to it on a reset', async () => {
    const { form, $, move, heard, shown } = await booking();
    const model = { seat: { row: 3, column: 7 } };
    form.model = model;
    await settled();
    expect([shown(), form.controller.isDirty(), heard('lumeo-change')]).to.eql(['Row 3, seat 7', false, []]);
    await move('ArrowUp');
    await click($('#reset'));
    await settled();
    expect([shown(), form.model]).to.eql(['Row 3, seat 7', model]);
  });

  it('returns to its default on a reset', async () => {
    const { form, $, move } = await booking();
    await move('ArrowDown');
    await click($('#reset'));
    await settled();
    expect([form.model, form.controller.isDirty()]).to.eql([{ seat: { row: 1, column: 2 } }, false]);
  });

  it('holds null in place of its default, and then posts nothing', async () => {
    const { form, picker, shown } = await booking();
    form.model = { seat: null };
    await settled();
    expect([shown(), form.model, [...new FormData(picker.form)]]).to.eql(['No seat', { seat: null }, []]);
  });

  it('blocks the form with its own message, until the fault is mended', async () => {
    const { $, picker, move, message, posted } = await booking('value="3,1"');
    await move('ArrowDown');
    await click($('#send'));
    await settled();
    expect([picker.validity.rangeOverflow, message('seat')]).to.eql([true, 'Your seat must be in the first 3 rows.']);
    await move('ArrowUp');
    await click($('#send'));
    expect(await posted()).to.eql(['seat.row=3&seat.column=1']);
  });

  it('is missing while it is required and empty', async () => {
    const { picker, move } = await booking('required');
    expect([picker.validity.valueMissing, picker.form.checkValidity()]).to.eql([true, false]);
    await move('ArrowDown');
    expect(picker.form.checkValidity()).to.be.true;
  });

  it('posts under its present name, and nothing while it has none or is disabled', async () => {
    const { picker } = await booking();
    const names = () => [...new FormData(picker.form).keys()];
    picker.name = 'place';
    expect(names()).to.eql(['place.row', 'place.column']);
    picker.disabled = true;
    expect(names()).to.eql([]);
    Object.assign(picker, { disabled: false, name: '' });
    expect(names()).to.eql([]);
  });

  it('takes back the state that it saved, and no files', async () => {
    const { picker: edited, move } = await booking();
    await move('ArrowRight');
    const { picker, shown } = await booking();
    const files = new FormData();
    files.append('lumeo-file-upload', new File([''], 'ticket.pdf'));
    picker.formStateRestoreCallback(files, 'restore');
    expect(shown()).to.equal('Row 1, seat 2');
    picker.formStateRestoreCallback(edited.valueHolder.savedState, 'restore');
    expect(shown()).to.equal('Row 1, seat 3');
  });
});

// Seeded runs of a form with steps, conditions, a total and a draft, through anything that can happen to it in any order.
// The right answers come from plain JavaScript below, and from the server's own reading of the post.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import '../../src/entries/elements/form-review.js';
import '../../src/entries/elements/form-section.js';
import '../../src/entries/elements/form-steps.js';
import '../../src/entries/elements/output.js';
import '../../src/entries/features/drafts.js';
import { parseSubmission } from '../../src/entries/server.js';
import { captureConsole, visibleText } from '../support/form-page.js';
import { fuzzing } from '../support/fuzzing.js';
import { nextTask, settled } from '../support/waiting.js';

const LOGIC = {
  name: { requiredIf: 'true' },
  vat: { showIf: 'firm', requiredIf: 'true' },
  office: { showIf: "vat == 'two'", requiredIf: 'count(guests) > 1' },
  guests: { showIf: "name != 'three'" },
  'guests[].age': { showIf: 'child', rule: "age != 'three'" },
  total: { compute: 'round(sum(guests, child ? 9.99 : 19.99) * (firm ? 1.19 : 1), 2)' },
};

const MARKUP = `<lumeo-form draft="any-order"><lumeo-form-steps>
  <lumeo-form-step name="you" label="You">
    <lumeo-form-field label="Name" required><lumeo-input name="name"></lumeo-input></lumeo-form-field>
    <input type="checkbox" name="firm" aria-label="Firm">
  </lumeo-form-step>
  <lumeo-form-step name="firm" label="Firm" show-if="firm">
    <lumeo-form-field label="VAT" required><input name="vat"></lumeo-form-field>
    <lumeo-form-section show-if="${LOGIC.office.showIf}">
      <lumeo-form-field label="Office" required-if="${LOGIC.office.requiredIf}"><input name="office"></lumeo-form-field>
    </lumeo-form-section>
  </lumeo-form-step>
  <lumeo-form-step name="guests" label="Guests">
    <lumeo-form-array name="guests" show-if="${LOGIC.guests.showIf}"><template>
      <input name="seat" value="any" aria-label="Seat"><input type="checkbox" name="child" aria-label="Child">
      <lumeo-form-field label="Age" show-if="child" rule="age != 'three'"><lumeo-input name="age"></lumeo-input></lumeo-form-field>
    </template></lumeo-form-array>
    <lumeo-output name="total" compute="${LOGIC.total.compute}"></lumeo-output>
  </lumeo-form-step>
  <lumeo-form-step name="check" label="Check"><lumeo-form-review></lumeo-form-review></lumeo-form-step>
</lumeo-form-steps></lumeo-form>`;

const STEP_NAMES = ['you', 'firm', 'guests', 'check'];
const blank = () => ({ name: '', firm: false, vat: '', office: '', guests: [] });

/** The model for all that the person has typed, shown or not. */
function modelFor({ name, firm, vat, office, guests }) {
  const model = { name, firm };
  if (firm) model.vat = vat;
  if (model.vat === 'two') model.office = office;
  if (name !== 'three') model.guests = guests.map(({ child, age }) => ({ seat: 'any', child, ...(child && { age }) }));
  const cents = (model.guests ?? []).reduce((sum, { child }) => sum + (child ? 999 : 1999), 0);
  return { ...model, total: Math.round((cents * (firm ? 119 : 100)) / 100) / 100 };
}

/** The steps whose own rules the model breaks. */
function failingSteps({ name, vat, office, guests = [] }) {
  const fails = {
    you: !name,
    firm: vat === '' || (office === '' && guests.length > 1),
    guests: guests.some(({ age }) => age === 'three'),
  };
  return STEP_NAMES.filter((step) => fails[step]);
}

const text = fc.constantFrom('', 'one', 'two', 'two', 'three', 'taken');
const action = (kind, weight) => ({
  weight,
  arbitrary: fc.record({ kind: fc.constant(kind), pick: fc.nat(23), text }),
});
const WEIGHTS = { edit: 8, next: 8, answer: 5, addRow: 3, submit: 3, goTo: 2, back: 1, reload: 2 };
const actions = fc.array(
  fc.oneof(
    ...Object.entries(WEIGHTS).map(([kind, weight]) => action(kind, weight)),
    ...['removeRow', 'moveRow', 'setValue', 'reset'].map((kind) => action(kind, 1)),
  ),
  { minLength: 10, maxLength: 40, size: 'max' },
);

/** Events are dispatched here, not typed: the order of the actions is the point, and a run has thousands. */
async function play(list) {
  const page = document.body.appendChild(document.createElement('div'));
  const $ = (selector) => page.querySelector(selector);
  const [questions, faults, counts] = [[], [], { sends: 0, reloads: 0 }];
  let [typed, passed] = [blank(), new Set()];
  const noting = (check) => (event) => {
    try {
      check(event);
    } catch (error) {
      faults.push(error);
    }
  };

  function checkMove({ detail: { from, to }, cancelable }) {
    const model = modelFor(typed);
    const crossed = STEP_NAMES.slice(STEP_NAMES.indexOf(from), Math.max(0, STEP_NAMES.indexOf(to)));
    const skipped = failingSteps(model).filter((step) => crossed.includes(step));
    expect(skipped, 'no move ahead crosses a step that fails').to.eql([]);
    // A refusal opens the step of its first error at once, and that move cannot be cancelled.
    if (cancelable && crossed.includes('you')) expect(passed.has(model.name), 'nor one whose check is out').to.be.true;
  }

  function checkSend({ detail: { model, respondWith } }) {
    counts.sends++;
    respondWith(new Response('{"errors":{"":["Full"]}}', { status: 422 }));
    expect([model, failingSteps(model)], 'only right answers are sent').to.eql([modelFor(typed), []]);
    expect(passed.has(model.name), 'nothing is sent before its check has passed').to.be.true;
  }

  async function open() {
    page.innerHTML = MARKUP;
    $('lumeo-form-field').asyncValidator = (name) =>
      new Promise((resolve) => questions.push(() => resolve(name === 'taken' ? 'Taken' : void passed.add(name))));
    await settled();
  }

  function enter(name, value) {
    const [, row, cell] = /^guests\[(\d+)]\.(\w+)/.exec(name) ?? [];
    if (row) typed.guests[row][cell] = value;
    else typed[name] = value;
  }

  const steps = () => $('lumeo-form-steps');
  const rowAt = (pick) => pick % typed.guests.length;
  const editsList = () => steps().current === 'guests' && typed.name !== 'three';
  const press = () => dispatchEvent(new Event('pointerdown'));
  const ACTIONS = {
    edit({ pick, text }) {
      const controls = [...page.querySelectorAll('input:not([name$=seat]),lumeo-input')];
      const usable = controls.filter((control) => control.checkVisibility());
      const control = usable[pick % usable.length];
      if (!control) return;
      const isBox = control.type === 'checkbox';
      enter(control.name, isBox ? !control.checked : text);
      if (isBox) return control.click();
      control.value = text;
      control.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    },
    setValue({ pick, text }) {
      const [name, value] = pick % 2 ? ['firm', !typed.firm] : ['vat', text];
      if (name === 'vat' && !typed.firm) return;
      enter(name, value);
      $('lumeo-form').controller.setValue(name, value);
    },
    addRow: () => editsList() && typed.guests.push({ child: false, age: '' }) && $('lumeo-form-array').add(),
    removeRow({ pick }) {
      const index = rowAt(pick);
      if (editsList() && typed.guests.splice(index, 1).length) $('lumeo-form-array').removeAt(index);
    },
    moveRow({ pick }) {
      const index = rowAt(pick);
      if (!editsList() || !index) return;
      typed.guests.unshift(...typed.guests.splice(index, 1));
      $('lumeo-form-array').move(index, 0);
    },
    next: () => void steps().next(),
    back: () => void steps().back(),
    goTo: ({ pick }) => void steps().goTo(STEP_NAMES[pick % STEP_NAMES.length]),
    answer: () => questions.splice(0).forEach((answer) => answer()),
    submit: () => $('lumeo-form').requestSubmit(),
    reset() {
      typed = blank();
      $('lumeo-form').reset();
    },
    async reload() {
      counts.reloads += +!!typed.name;
      passed = new Set();
      questions.length = 0;
      await open();
    },
  };

  async function checkState() {
    const form = $('lumeo-form');
    const model = modelFor(typed);
    expect(form.model, `nothing typed is lost: ${JSON.stringify([form.model, model])}`).to.eql(model);
    const showing = [...page.querySelectorAll('lumeo-form-step')].filter((step) => visibleText(step));
    expect(
      showing.map(({ name }) => name),
      'one step shows',
    ).to.eql([steps().current]);
    expect(steps().current === 'firm' && !typed.firm, 'and it is no hidden one').to.be.false;

    const defaults = { name: '', firm: false, guests: [{ seat: '', child: false }] };
    const { isValid, value } = await parseSubmission(new FormData(form.form), null, { logic: LOGIC, defaults });
    const comparable = (each) => ({ ...each, guests: each.guests?.length ? each.guests : undefined });
    expect(comparable(value), 'the server reads the same values').to.eql(comparable(model));
    expect(isValid, 'and has the same verdict').to.equal(!failingSteps(model).length);
    if (steps().current !== 'check') return;
    const review = visibleText($('lumeo-form-review'));
    expect([review.includes('VAT'), review.includes(`Total ${model.total}`)], review).to.eql(['vat' in model, true]);
  }

  page.addEventListener('lumeo-step-change', noting(checkMove));
  page.addEventListener('lumeo-valid-submit', noting(checkSend));
  try {
    await open();
    for (const each of list) {
      press();
      await ACTIONS[each.kind](each);
      await nextTask();
      if (faults.length) throw faults[0];
      await checkState();
    }
    return counts;
  } finally {
    page.remove();
    sessionStorage.clear();
  }
}

describe('a flow with steps, conditions, a total and a draft', () => {
  const errors = captureConsole('error');

  it('keeps its promises under any order of events', async function () {
    this.timeout(600_000);
    const played = [];
    await fc.assert(
      fc.asyncProperty(actions, async (list) => void played.push(await play(list))),
      fuzzing(50),
    );
    const total = (key) => played.reduce((sum, counts) => sum + counts[key], 0);
    expect([total('sends') > 3, total('reloads') > 10, errors]).to.eql([true, true, []]);
  });
});

// One change to a short list, or one new field, in a form with many other fields. Only layout should feel their number.
import '../../src/entries/elements/form-array.js';
import '../../src/entries/elements/input.js';
import { expect } from '../page/inspect.js';
import { LIST, mountFields } from '../page/lumeo-form.js';
import { median } from '../page/averages.js';
import { rest, time, timeScript } from '../page/stopwatch.js';

const ROWS = 10;
const TURNS = 15;

/** `change` makes the change, and gives the test of whether it shows. */
async function timeTurns(change) {
  const scripts = [];
  const totals = [];
  for (let turn = 0; turn < TURNS; turn++) {
    let isDone;
    const action = async () => scripts.push(await timeScript(() => (isDone = change(turn))));
    totals.push(await time(action, () => isDone()));
  }
  return { script: median(scripts), 'with layout': median(totals) };
}

export function steps(container, count) {
  let form, list;
  const inputIn = (element) => element?.querySelector('lumeo-input').shadowRoot?.querySelector('input');
  const rowShows = (index, name) => () => inputIn(list.rows[index])?.value === name;
  // The rows are followed here, as reading the form's model could do its work with the clock stopped.
  const names = Array.from({ length: ROWS }, (_, index) => `Item ${index}`);

  function add(turn) {
    const name = `Added ${turn}`;
    list.add({ name, note: '' });
    return rowShows(names.push(name) - 1, name);
  }

  function move() {
    list.move(4, 5);
    names.splice(5, 0, ...names.splice(4, 1));
    return rowShows(5, names[5]);
  }

  function remove() {
    const index = names.length - 2;
    list.removeAt(index);
    names.splice(index, 1);
    return rowShows(index, names[index]);
  }

  function insertField(turn) {
    list.insertAdjacentHTML(
      'beforebegin',
      `<lumeo-form-field label="New"><lumeo-input name="new${turn}" value="new"></lumeo-input></lumeo-form-field>`,
    );
    const field = list.previousElementSibling;
    return () => inputIn(field)?.value === 'new';
  }

  return {
    async mount() {
      form = mountFields(container, count, (name) => `<lumeo-input name="${name}" required></lumeo-input>`);
      form.firstElementChild.children[count >> 1].insertAdjacentHTML('beforebegin', LIST);
      list = form.querySelector('lumeo-form-array');
      await rest();
      for (const name of names) list.add({ name, note: '' });
      list.scrollIntoView();
    },
    'add a row': () => timeTurns(add),
    'move a row by one': () => timeTurns(move),
    'remove the last row but one': () => timeTurns(remove),
    'insert a field': () => timeTurns(insertField),
    audit() {
      expect('Rows in the model', form.model.items.map(({ name }) => name).join(), names.join());
      expect('The last new field in the model', form.model[`new${TURNS - 1}`], 'new');
    },
  };
}

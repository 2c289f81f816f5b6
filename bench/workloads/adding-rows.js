// Builds a list of two fields a row by `add()`.
import '../../src/entries/elements/form-array.js';
import '../../src/entries/elements/input.js';
import { expect } from '../page/inspect.js';
import { LIST } from '../page/lumeo-form.js';
import { nextTask, rest, time } from '../page/stopwatch.js';

const WARM_UP_ROWS = 50;

function addInOneLoop(list, count) {
  for (let index = 0; index < count; index++) list.add({ name: `Item ${index}`, note: '' });
}

async function addInTasks(list, count) {
  for (let index = 0; index < count; index++) {
    list.add({ name: `Item ${index}`, note: '' });
    await nextTask();
  }
}

export function steps(container, count) {
  async function build(addRows, rowCount) {
    container.innerHTML = `<lumeo-form>${LIST}</lumeo-form>`;
    await rest();
    const form = container.firstElementChild;
    const lastName = () => form.querySelectorAll('lumeo-input')[rowCount * 2 - 2]?.shadowRoot?.querySelector('input');
    const elapsed = await time(
      () => addRows(form.firstElementChild, rowCount),
      () => lastName()?.value === `Item ${rowCount - 1}`,
    );
    expect('Rows in the model', form.model.items.length, rowCount);
    return elapsed;
  }

  return {
    // Cold code would weigh most on the short list, and so hide how the cost grows.
    async warmUp() {
      await build(addInOneLoop, WARM_UP_ROWS);
      await build(addInTasks, WARM_UP_ROWS);
    },
    'add() in one loop': () => build(addInOneLoop, count),
    'add() with a task between': () => build(addInTasks, count),
  };
}

import '../../src/entries/elements/form-array.js';
import '../../src/entries/elements/input.js';
import { LIST } from '../page/lumeo-form.js';
import { mean } from '../page/averages.js';
import { time } from '../page/stopwatch.js';

export function steps(container, count) {
  const form = () => container.firstElementChild;
  const mount = () => {
    container.innerHTML = `<lumeo-form>${LIST}</lumeo-form>`;
    form().model = { items: Array.from({ length: count }, (_, index) => ({ name: `Item ${index}`, note: '' })) };
  };

  async function move(from, to) {
    const list = form().firstElementChild;
    const times = [];
    for (let turn = 0; turn < 5; turn++) {
      const { name } = form().model.items[from];
      const isDone = () =>
        form().model.items[to].name === name && list.rows[to].querySelector('lumeo-input').value === name;
      times.push(await time(() => list.move(from, to), isDone));
    }
    return mean(times);
  }

  return {
    mount: () => time(mount, () => container.querySelectorAll('lumeo-input').length === count * 2),
    'move a row by one': () => move(count >> 1, (count >> 1) + 1),
    'move the first row to the end': () => move(0, count - 1),
  };
}

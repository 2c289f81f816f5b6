import '../../src/entries/elements/form-array.js';
import '../../src/entries/elements/input.js';
import '../page/lumeo-form.js';
import { mean, time } from '../page/stopwatch.js';

const MARKUP = `<lumeo-form><lumeo-form-array name="items" label="Items"><template>
  <lumeo-form-field label="Name"><lumeo-input name="name" required></lumeo-input></lumeo-form-field>
  <lumeo-form-field label="Note"><lumeo-input name="note"></lumeo-input></lumeo-form-field>
</template></lumeo-form-array></lumeo-form>`;

export function steps(container, count) {
  const form = () => container.firstElementChild;
  const mount = () => {
    container.innerHTML = MARKUP;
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

import '../../src/entries/elements/combobox.js';
import { countVisible, edit } from '../page/inspect.js';
import { mountFields } from '../page/lumeo-form.js';
import { mean } from '../page/averages.js';
import { time } from '../page/stopwatch.js';

export function steps(container, count) {
  const options = Array.from({ length: count }, (_, index) => `<option value="${index}">Town ${index}</option>`);
  const markup = (name) => `<lumeo-combobox name="${name}">${options.join('')}</lumeo-combobox>`;
  const combobox = () => container.querySelector('lumeo-combobox');
  const input = () => combobox().shadowRoot.querySelector('input');
  const firstListed = () => combobox().shadowRoot.querySelector('[role=option]')?.textContent;

  return {
    mount: () => time(() => mountFields(container, 1, markup), input),

    open: () =>
      time(
        () => combobox().showPicker(),
        () => countVisible(combobox().shadowRoot, 'Town 0'),
      ),

    async keystroke() {
      const times = [];
      for (const text of ['4', '43', '432', '4321', '432', '43', '4']) {
        times.push(
          await time(
            () => edit(input(), text),
            () => firstListed() === `Town ${text}`,
          ),
        );
      }
      return mean(times);
    },
  };
}

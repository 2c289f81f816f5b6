import { MIN_LENGTH, REQUIRED } from './fields.js';
import { traceFrames } from './frames.js';
import { countVisible, deepNodes, edit, expect, focusedElement, showsUnderInputsOnScreen } from './inspect.js';
import { mean } from './averages.js';
import { rest, time } from './stopwatch.js';

/** Five letters and five backspaces, three times. Four keys in ten change the message. */
const LENGTHS = Array(3).fill([1, 2, 3, 4, 5, 4, 3, 2, 1, 0]).flat();

/**
 * What is timed and checked for a form of `count` required text fields. A contestant exports:
 * - `mount(container, count)`
 * - `inputAt(index)`: a field's native `<input>`
 * - `submit()`: shows every error and focuses the first; from then on a field is checked at each edit
 * - `errorCount()`: the messages shown now, found without reading style or layout
 * - `requiredText`, if its message for an empty field is not `REQUIRED`
 */
export function formSteps({ mount, inputAt, submit, errorCount, requiredText = REQUIRED }, container, count) {
  return {
    async mount() {
      let nodes;
      const elapsed = await time(
        () => mount(container, count),
        () => (nodes = deepNodes(container)).filter(({ localName }) => localName === 'input').length === count,
      );
      await rest();
      expect('Nodes at rest, against those when the clock stopped', deepNodes(container).length, nodes.length);
      expect('Errors before the submit', errorCount(), 0);
      return elapsed;
    },

    submit: () =>
      traceFrames(submit, {
        isSeen: () => focusedElement() === inputAt(0) && showsUnderInputsOnScreen(container, requiredText),
        isDone: () => errorCount() === count,
      }),

    async keystroke() {
      const input = inputAt(count >> 1);
      input.scrollIntoView({ block: 'center' });
      input.focus();
      await rest();
      const times = [];
      for (const length of LENGTHS) {
        const isDone = () => input.value.length === length && errorCount() === count - (length < MIN_LENGTH ? 0 : 1);
        times.push(await time(() => edit(input, 'a'.repeat(length)), isDone));
      }
      return mean(times);
    },

    /** Does not take the contestant's word for it. */
    audit: () => expect('Visible error messages', countVisible(container, requiredText), count),
  };
}

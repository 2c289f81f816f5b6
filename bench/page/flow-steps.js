import { mean } from './averages.js';
import { HIDING_ANSWER, STEP_COUNT } from './flow.js';
import { countVisible, deepNodes, edit } from './inspect.js';
import { rest, time } from './stopwatch.js';

/** What is timed and checked for a flow of `count` fields. A contestant gives `mount(container, count)` and `next()`. */
export function flowSteps({ mount, next }, container, count) {
  const size = count / STEP_COUNT;
  const inputs = () =>
    deepNodes(container).filter((node) => node.localName === 'input' && node.type === 'text' && node.checkVisibility());
  const showsStep = (step) => inputs().length === size && countVisible(container, `Help for field ${step * size}`) > 0;

  async function type(texts) {
    const [input] = inputs();
    input.focus();
    await rest();
    const times = [];
    for (const text of texts) {
      const expected = text === HIDING_ANSWER ? Math.ceil(size / 2) : size;
      const isDone = () => input.value === text && inputs().length === expected;
      times.push(await time(() => edit(input, text), isDone));
    }
    return mean(times);
  }

  return {
    mount: () =>
      time(
        () => mount(container, count),
        () => showsStep(0),
      ),

    keystroke: () => type(Array.from({ length: 30 }, (_, index) => 'a'.repeat(index + 1))),

    toggle: () =>
      type(
        Array(10)
          .fill([HIDING_ANSWER, HIDING_ANSWER.slice(0, -1)])
          .flat(),
      ),

    async next() {
      const times = [];
      for (let step = 1; step < STEP_COUNT; step++) {
        await type(['yes']);
        await rest();
        times.push(await time(next, () => showsStep(step)));
      }
      return mean(times);
    },
  };
}

// A keystroke in a form whose every field has a condition, against one in the same form with none. They take turns in
// one page, and the least time of each counts, as noise only ever adds.
import '../../src/entries/elements/input.js';
import '../../src/entries/features/conditions.js';
import { fields, MIN_LENGTH } from '../page/fields.js';
import { formSteps } from '../page/form-steps.js';
import * as lumeo from '../page/lumeo-form.js';
import { rest } from '../page/stopwatch.js';

const TURNS = 4;

/** The attribute for each field. The benchmark types in the middle one, which must not depend on itself. */
const KINDS = {
  'no conditions': () => '',
  'each reads the field before it': (index) => (index ? `show-if="f${index - 1} != 'stop'"` : ''),
  'all read the edited field': (index, middle) => (index === middle ? '' : `show-if="f${middle} != 'stop ${index}'"`),
};

function mountWith(conditionFor) {
  return (container, count) => {
    const rows = fields(count).map(
      ({ name, label, help }, index) =>
        `<lumeo-form-field label="${label}" help-text="${help}" ${conditionFor(index, count >> 1)}>` +
        `<lumeo-input name="${name}" required minlength="${MIN_LENGTH}"></lumeo-input></lumeo-form-field>`,
    );
    container.innerHTML = `<lumeo-form><div>${rows.join('')}</div></lumeo-form>`;
  };
}

export function steps(container, count) {
  const ways = Object.entries(KINDS).map(([kind, conditionFor]) => ({
    kind,
    run: formSteps({ ...lumeo, mount: mountWith(conditionFor) }, container, count),
  }));

  async function takeTurns() {
    for (let turn = 0; turn < TURNS; turn++) {
      for (const way of turn % 2 ? ways.toReversed() : ways) {
        container.replaceChildren();
        await rest();
        way.mount = Math.min(way.mount ?? Infinity, await way.run.mount());
        await way.run.submit();
        way.keystroke = Math.min(way.keystroke ?? Infinity, await way.run.keystroke());
        way.run.audit();
      }
    }
  }

  const [plain, ...others] = ways;
  const reports = ['mount', 'keystroke'].flatMap((step) => [
    [`${step}, ${plain.kind}`, () => plain[step]],
    ...others.map((way) => [`${step}, ${way.kind} ÷ none (a ratio)`, () => way[step] / plain[step]]),
  ]);
  return { takeTurns, ...Object.fromEntries(reports) };
}

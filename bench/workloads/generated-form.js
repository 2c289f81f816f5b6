// A form generated from a JSON Schema against the same form written by hand. They take turns in one page, and the
// least time of each counts, as noise only ever adds.
import '../../src/entries/elements/auto-form.js';
import { fields, MIN_LENGTH } from '../page/fields.js';
import { formSteps } from '../page/form-steps.js';
import * as lumeo from '../page/lumeo-form.js';
import { rest } from '../page/stopwatch.js';

const TURNS = 10;
const STEPS = ['mount', 'submit', 'keystroke'];

function mountByHand(container, count) {
  const control = (name) => `<lumeo-input name="${name}" required minlength="${MIN_LENGTH}"></lumeo-input>`;
  lumeo.mountFields(container, count, control);
}

function mountGenerated(container, count) {
  const properties = fields(count).map(({ name, label, help }) => [
    name,
    { type: 'string', title: label, description: help, minLength: MIN_LENGTH },
  ]);
  const schema = { properties: Object.fromEntries(properties), required: properties.map(([name]) => name) };
  container.innerHTML = `<lumeo-auto-form><script type="application/json">${JSON.stringify(schema)}</script></lumeo-auto-form>`;
}

export function steps(container, count) {
  const ways = [mountByHand, mountGenerated].map((mount) => ({
    run: formSteps({ ...lumeo, mount }, container, count),
  }));
  const [byHand, generated] = ways;

  async function takeTurns() {
    for (let turn = 0; turn < TURNS; turn++) {
      for (const way of turn % 2 ? ways.toReversed() : ways) {
        container.replaceChildren();
        await rest();
        for (const step of STEPS) {
          const result = await way.run[step]();
          way[step] = Math.min(way[step] ?? Infinity, step === 'submit' ? result['all shown'] : result);
        }
        way.run.audit();
      }
    }
  }

  const reports = STEPS.flatMap((step) => [
    [`${step}, by hand`, () => byHand[step]],
    [`${step}, generated`, () => generated[step]],
    [`${step}, generated ÷ by hand (a ratio)`, () => generated[step] / byHand[step]],
  ]);
  return { takeTurns, ...Object.fromEntries(reports) };
}

// Builds the same form with Lumeo, with its peers and by hand.
// npm run bench -- [--only html,lumeo] [--fields 1000] [--samples 5] [--against <commit>]
import { readdirSync } from 'node:fs';
import { parse } from 'node:path';
import { parseArgs } from 'node:util';
import { checkOut, pairedRatio, twinOf, withTwins } from './earlier-commit.js';
import { measure } from './measure.js';
import { chosenNames, countOption, figure, labelOf, printTable, withRatio } from './report.js';

const { values: options } = parseArgs({
  options: {
    against: { type: 'string' },
    only: { type: 'string' },
    fields: { type: 'string', default: '1000' },
    samples: { type: 'string', default: '5' },
  },
});

const files = new Map(readdirSync(new URL('contestants', import.meta.url)).map((file) => [parse(file).name, file]));
const names = chosenNames(options.only, [...files.keys()]);

const fieldCount = countOption('fields', options.fields);
const entry = (name, count) => ({ name, count, module: `contestants/${files.get(name)}` });
const entries = [
  ...names.map((name) => entry(name, fieldCount)),
  // A tenth of the size shows how the cost grows.
  ...names.filter((name) => /^(html|lumeo)/.test(name)).map((name) => entry(name, Math.ceil(fieldCount / 10))),
];
const commit = options.against === undefined ? undefined : checkOut(options.against);
const paired = withTwins(entries, commit, ({ name }) => name.startsWith('lumeo'));
const { results, runtime } = await measure(paired, countOption('samples', options.samples));

const COLUMNS = {
  mount: 'Mount, ms',
  'submit, first frame': 'Refusal: first frame, ms',
  'submit, longest task': 'Longest task, ms',
  'submit, all shown': 'All shown, ms',
  'submit, first to last': 'First frame to last error, ms',
  keystroke: 'Keystroke, ms',
};

const rows = results.map((result) => {
  const { count, medians } = result;
  const byHand = results.find((other) => other.name === 'html' && other.count === count)?.medians;
  const times = Object.keys(COLUMNS).map((step) => withRatio(medians[step], byHand?.[step]));
  return [labelOf(result), figure(count), ...times, (medians.heap / 1e6).toFixed(2)];
});
printTable(['Contestant', 'Fields', ...Object.values(COLUMNS), 'Script heap, MB'], rows, runtime);

for (const result of results) {
  const frames = result.samples.map((sample) => sample['submit, frames']);
  if (frames.every((number) => number === 1)) continue;
  console.log(
    `${labelOf(result)}, with ${figure(result.count)} fields, had the screen right only in frame ${frames.join(', ')}.`,
  );
}

const pairRows = results
  .filter((result) => !result.commit && twinOf(result, results))
  .map((today) => {
    const ratios = [...Object.keys(COLUMNS), 'heap'].map((step) => pairedRatio(today, twinOf(today, results), step));
    return [today.name, figure(today.count), ...ratios];
  });
if (pairRows.length) {
  console.log(`\nToday ÷ ${commit.name}: the median of the rounds' ratios, with the least and the most.\n`);
  const heads = Object.values(COLUMNS).map((head) => head.replace(', ms', ''));
  printTable(['Contestant', 'Fields', ...heads, 'Script heap'], pairRows);
}

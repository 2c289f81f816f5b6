// Times Lumeo alone, in the cases that the comparison of forms leaves out.
// npm run bench:workloads -- [--only combobox] [--samples 3] [--size 100] [--against <commit>]
import { parseArgs } from 'node:util';
import { checkOut, pairedRatio, twinOf, withTwins } from './earlier-commit.js';
import { measure } from './measure.js';
import { chosenNames, countOption, figure, printTable, withRatio } from './report.js';

/** A workload whose `growth` matters also runs at a tenth of its size. */
const WORKLOADS = {
  'fluent-rules': { size: 1000, unit: 'fields' },
  'zod-schema': { size: 1000, unit: 'fields' },
  'moving-a-row': { size: 500, unit: 'rows' },
  'adding-rows': { size: 500, unit: 'rows', growth: true },
  'one-change': { size: 1000, unit: 'other fields', growth: true },
  'every-field': { size: 1000, unit: 'fields' },
  'generated-form': { size: 200, unit: 'fields' },
  combobox: { size: 5000, unit: 'options' },
  conditions: { size: 1000, unit: 'fields' },
  total: { size: 500, unit: 'rows' },
  draft: { size: 1000, unit: 'fields' },
};

const { values: options } = parseArgs({
  options: {
    against: { type: 'string' },
    only: { type: 'string' },
    samples: { type: 'string', default: '3' },
    size: { type: 'string' },
  },
});
const entries = chosenNames(options.only, Object.keys(WORKLOADS)).flatMap((name) => {
  const { size, unit, growth } = WORKLOADS[name];
  const full = options.size === undefined ? size : countOption('size', options.size);
  const counts = growth ? [Math.ceil(full / 10), full] : [full];
  return counts.map((count) => ({ name, count, unit, module: `workloads/${name}.js` }));
});
const commit = options.against === undefined ? undefined : checkOut(options.against);
const { results, runtime } = await measure(withTwins(entries, commit), countOption('samples', options.samples));

function withGrowth({ name, commit, count, medians }, step) {
  const tenth = results.find((other) => other.name === name && other.commit === commit && other.count < count);
  return withRatio(medians[step], tenth?.medians[step]);
}

function rowsOf(today) {
  const twin = twinOf(today, results);
  const comparison = (step) => (twin ? [withGrowth(twin, step), pairedRatio(today, twin, step)] : ['', '']);
  const size = `${figure(today.count)} ${today.unit}`;
  return Object.keys(today.medians)
    .filter((step) => step !== 'heap')
    .map((step) => [today.name, size, step, withGrowth(today, step), ...(commit ? comparison(step) : [])]);
}

const pairHeads = commit ? [`At ${commit.name}`, `Today ÷ ${commit.name} (least to most)`] : [];
printTable(
  ['Workload', 'Size', 'Step', 'ms (× a tenth of the size)', ...pairHeads],
  results.filter((result) => !result.commit).flatMap(rowsOf),
  runtime,
);

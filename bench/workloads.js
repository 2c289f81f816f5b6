// Times Lumeo alone, in the cases that the comparison of forms leaves out.
// npm run bench:workloads -- [--only combobox] [--samples 3]
import { parseArgs } from 'node:util';
import { measure } from './measure.js';
import { chosenNames, countOption, figure, printTable } from './report.js';

const WORKLOADS = {
  'fluent-rules': [1000, 'fields'],
  'zod-schema': [1000, 'fields'],
  'moving-a-row': [500, 'rows'],
  'generated-form': [200, 'fields'],
  combobox: [5000, 'options'],
  conditions: [1000, 'fields'],
  total: [500, 'rows'],
  draft: [1000, 'fields'],
};

const { values: options } = parseArgs({
  options: { only: { type: 'string' }, samples: { type: 'string', default: '3' } },
});
const entries = chosenNames(options.only, Object.keys(WORKLOADS)).map((name) => {
  const [count, unit] = WORKLOADS[name];
  return { name, count, unit, module: `workloads/${name}.js` };
});
const { results, runtime } = await measure(entries, countOption('samples', options.samples));

const rows = results.flatMap(({ name, count, unit, medians }) =>
  Object.entries(medians)
    .filter(([step]) => step !== 'heap')
    .map(([step, elapsed]) => [name, `${figure(count)} ${unit}`, step, figure(elapsed)]),
);
printTable(['Workload', 'Size', 'Step', 'ms'], rows, runtime);

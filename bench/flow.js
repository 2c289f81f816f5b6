// Builds the same flow, ten steps with conditions, with Lumeo and with SurveyJS.
// npm run bench:flow -- [--only lumeo] [--fields 200] [--samples 5]
import { parseArgs } from 'node:util';
import { measure } from './measure.js';
import { STEP_COUNT } from './page/flow.js';
import { chosenNames, countOption, printTable, withRatio } from './report.js';
import { gzippedBytes } from './site.js';

const COLUMNS = {
  size: 'Script and CSS, gzipped kB',
  mount: 'Mount, ms',
  keystroke: 'Keystroke, ms',
  toggle: 'Keystroke that shows or hides, ms',
  next: 'Next step, ms',
};

const { values: options } = parseArgs({
  options: {
    only: { type: 'string' },
    fields: { type: 'string', default: '200' },
    samples: { type: 'string', default: '5' },
  },
});
const count = countOption('fields', options.fields);
if (count % STEP_COUNT) throw new RangeError(`--fields must be a multiple of ${STEP_COUNT}, not ${count}.`);

const names = chosenNames(options.only, ['lumeo', 'surveyjs']);
const entries = names.map((name) => ({ name, count, module: `flows/${name}.js` }));
const { results, runtime } = await measure(entries, countOption('samples', options.samples));
for (const { module, medians } of results) medians.size = (await gzippedBytes(module)) / 1000;

const peer = results.find(({ name }) => name === 'surveyjs')?.medians;
const rows = results.map(({ name, medians }) => [
  name,
  ...Object.keys(COLUMNS).map((step) => withRatio(medians[step], peer?.[step])),
]);
printTable(['Contestant', ...Object.values(COLUMNS)], rows, runtime);

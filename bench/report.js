import { availableParallelism, cpus, loadavg } from 'node:os';

const loadAtStart = loadavg()[0];

export const figure = (value) => value.toLocaleString('en', { maximumSignificantDigits: value < 1000 ? 3 : 4 });

export const withRatio = (value, base) => figure(value) + (base ? ` (${(value / base).toFixed(1)}×)` : '');

export const labelOf = ({ name, commit }) => (commit ? `${name} at ${commit.name}` : name);

/** Reads a command-line option that must be a count. */
export function countOption(name, text) {
  if (!/^[1-9]\d*$/.test(text)) throw new RangeError(`--${name} must be a whole number above 0, not "${text}".`);
  return Number(text);
}

/** Reads `--only`. */
export function chosenNames(only, known) {
  const names = only?.split(',') ?? known;
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new RangeError(`--only names "${unknown}". Choose from ${known.join(', ')}.`);
  return names;
}

/** Prints a Markdown table, and what it was measured on if a `runtime` is given. */
export function printTable(head, rows, runtime) {
  for (const row of [head, head.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`);
  if (!runtime) return;
  const load = `load ${loadAtStart.toFixed(1)} at the start and ${loadavg()[0].toFixed(1)} at the end`;
  console.log(`\n${runtime}, ${availableParallelism()} cores of ${cpus()[0].model}, ${load}.`);
}

// Joins the line coverage of the Node tests and the browser tests, and lists the lines of src/ that neither runs.
import { readdirSync, readFileSync } from 'node:fs';
import { join, normalize } from 'node:path';

/** For each file, whether each of its lines ran. */
const files = new Map();
for (const report of ['coverage/node/lcov.info', 'coverage/browser/lcov.info']) {
  let lines;
  for (const [, file, line, hits] of readFileSync(report, 'utf8').matchAll(/^(?:SF:(.*)|DA:(\d+),(\d+))/gm)) {
    if (file) files.set(normalize(file), (lines = files.get(normalize(file)) ?? new Map()));
    else lines.set(+line, lines.get(+line) || hits > 0);
  }
  if (!lines) throw new Error(`${report} covers no file.`);
}

const sources = readdirSync('src', { recursive: true }).filter((file) => /(?<!\.d)\.ts$/.test(file));
let [total, missed] = [0, 0];
for (const file of sources.map((source) => join('src', source)).sort()) {
  if (!files.has(file)) {
    console.log(`${file}: not loaded (it holds only types, or is tested as a part of dist/)`);
    continue;
  }
  const text = readFileSync(file, 'utf8').split('\n');
  const code = [...files.get(file)].filter(([line]) => /^\s*(?![/*\s]).*\w/.test(text[line - 1] ?? ''));
  const idle = code.filter(([, hasRun]) => !hasRun).map(([line]) => line);
  total += code.length;
  missed += idle.length;
  if (idle.length) console.log(`${file}: ${idle.join(' ')}`);
}
console.log(`\n${((1 - missed / total) * 100).toFixed(1)}% of the ${total} lines of code in loaded files ran.`);

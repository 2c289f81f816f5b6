// Node 20's test runner neither expands patterns nor finds TypeScript files by itself.
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, join, sep } from 'node:path';
import { run } from 'node:test';
import { spec } from 'node:test/reporters';
import { NODE_FOLDERS } from './node-folders.js';

/** These start first. Started last, each would run on alone while the other cores had nothing to do. */
const LONGEST = ['leaks.test.ts', 'impatient.test.ts', 'accessibility.test.ts'];

const isLong = (file) => LONGEST.includes(basename(file));
const asked = process.argv.slice(2);
const all = readdirSync('test', { recursive: true })
  .filter((file) => file.endsWith('.test.ts') && NODE_FOLDERS.includes(file.split(sep)[0]))
  .map((file) => join('test', file))
  .sort();
const files = asked.length ? asked : [...all.filter(isLong), ...all.filter((file) => !isLong(file))];

// Each file's process gets these arguments.
process.execArgv.push('--import', 'tsx');
// Node would leave one core unused, which on a small machine is half of them.
run({ files, concurrency: availableParallelism() })
  .on('test:fail', () => (process.exitCode = 1))
  .compose(new spec())
  .pipe(process.stdout);

// Node 20's test runner neither expands patterns nor finds TypeScript files by itself.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, sep } from 'node:path';
import { NODE_FOLDERS } from './node-folders.js';

const asked = process.argv.slice(2);
const all = readdirSync('test', { recursive: true })
  .filter((file) => file.endsWith('.test.ts') && NODE_FOLDERS.includes(file.split(sep)[0]))
  .map((file) => join('test', file));

// Node would leave one core unused, which on a small machine is half of them.
const settings = ['--import', 'tsx', '--test', '--test-reporter=spec', `--test-concurrency=${availableParallelism()}`];
const args = [...settings, ...(asked.length ? asked : all)];
process.exitCode = spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? 1;

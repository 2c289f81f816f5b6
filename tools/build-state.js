// Lets `npm ci`, `npm start`, `npm test` and `npm pack` share one build, and has each build start from nothing.
import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const STARTED = 'build/.started';
const BUILT = 'dist/.built';
const FOLDERS = ['src', 'tools'];
const FILES = [
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'docs/theming.md',
  'rollup.config.js',
  'custom-elements-manifest.config.js',
];

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.ctimeMs ?? 0;

const COMMANDS = {
  clean() {
    for (const folder of ['build', 'dist']) rmSync(folder, { recursive: true, force: true });
    mkdirSync('build');
    writeFileSync(STARTED, '');
  },
  mark: () => writeFileSync(BUILT, ''),
  /** Exits with 0 if a whole build began after the last change. Folders count, as they change when a file goes. */
  'is-current'() {
    const inside = FOLDERS.flatMap((folder) =>
      readdirSync(folder, { recursive: true }).map((name) => join(folder, name)),
    );
    const lastChange = Math.max(...[...FILES, ...FOLDERS, ...inside].map(changedAt));
    process.exitCode = changedAt(BUILT) && changedAt(STARTED) > lastChange ? 0 : 1;
  },
};

COMMANDS[process.argv[2]]();

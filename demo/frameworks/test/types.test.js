import assert from 'node:assert/strict';
import { exec } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, delimiter } from 'node:path';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';

const cwd = fileURLToPath(new URL('..', import.meta.url));
const env = { ...process.env, PATH: `${cwd}node_modules/.bin${delimiter}${process.env.PATH}` };

const run = (command) =>
  new Promise((resolve) =>
    exec(command, { cwd, env }, (error, ...texts) =>
      resolve({ error, text: stripVTControlCharacters(texts.join('')) }),
    ),
  );

/** Each checker sees its app too, so a fault anywhere but on a marked line fails the test. Angular's build checks its app. */
const CHECKERS = [
  ['Angular', 'angular.ts', 'ngc -p test/mistakes/tsconfig.angular.json', /^(\S+):(\d+):\d+ - error/gm],
  [
    'an Angular class',
    'angular-class.ts',
    'tsc -p test/mistakes/tsconfig.angular-class.json',
    /^(\S+)\((\d+),\d+\): error/gm,
  ],
  ['React', 'react.tsx', 'tsc --noEmit -p test/mistakes/tsconfig.react.json', /^(\S+)\((\d+),\d+\): error/gm],
  ['Vue', 'Mistakes.vue', 'vue-tsc --noEmit -p test/mistakes/tsconfig.vue.json', /^(\S+)\((\d+),\d+\): error/gm],
  [
    'Svelte',
    'Mistakes.svelte',
    'svelte-check --output machine --tsconfig test/mistakes/tsconfig.svelte.json',
    /ERROR "(\S+)" (\d+):/g,
  ],
];

describe('types', () => {
  for (const [framework, file, command, errorPattern] of CHECKERS) {
    it(`make ${framework} refuse each wrong property, event detail and tag, and nothing else`, async () => {
      const lines = readFileSync(new URL(`mistakes/${file}`, import.meta.url), 'utf8').split('\n');
      const marked = lines.flatMap((line, index) => (/ wrong( -->)?$/.test(line) ? `${file}:${index + 1}` : []));
      const { text } = await run(command);
      const refused = [...text.matchAll(errorPattern)].map(([, path, line]) => `${basename(path)}:${line}`);
      assert.deepEqual([...new Set(refused)].sort(), marked.sort(), text);
    });
  }

  it('of the entries agree with the frameworks’ own declarations', async () => {
    const { error, text } = await run('tsc -p test/tsconfig.library.json');
    assert.equal(error, null, text);
  });
});

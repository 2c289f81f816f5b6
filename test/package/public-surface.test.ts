import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';

it('has the public surface that is on record (`npm run surface` records a change)', () => {
  const built = execFileSync(process.execPath, ['tools/public-surface.js'], { encoding: 'utf8' });
  assert.deepEqual(built.split('\n'), readFileSync('docs/public-surface.txt', 'utf8').split(/\r?\n/));
});

// Run by limits.test.ts in a process with a small heap. Prints a line of JSON for each input.
import { OVERSIZED } from './oversized.js';
import { WIDE } from './wide-rows.js';

for (const [name, prepare] of [...OVERSIZED, ...WIDE])
  console.log(JSON.stringify([name, (await prepare()()).join(' ')]));

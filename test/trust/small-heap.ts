// Run by limits.test.ts in a process with a small heap. Prints a line of JSON for each input.
import { OVERSIZED } from './oversized.js';

for (const [name, prepare] of OVERSIZED) console.log(JSON.stringify([name, (await prepare()()).join(' ')]));

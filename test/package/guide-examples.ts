import { readFileSync } from 'node:fs';

/** The code blocks of a page in docs/. */
export const examplesIn = (guide) =>
  [...readFileSync(`docs/${guide}.md`, 'utf8').matchAll(/```\w+\n(.*?)```/gs)].map(([, code]) => code);

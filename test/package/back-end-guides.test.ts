// The example apps are tested against their real servers, in test/back-ends. This holds each guide to its app's code.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';

/** Each page in docs/, and the folder of its example. */
const GUIDES = {
  aspnet: 'demo/back-ends/aspnet',
  bootstrap: 'demo/pages/systems',
  govuk: 'demo/pages/systems',
  django: 'demo/back-ends/django',
  rails: 'demo/back-ends/rails',
};

/** A guide may indent an excerpt as it likes. */
const flatten = (code) => code.replace(/\s+/g, ' ').trim();

/** The code blocks of a page, apart from commands for the shell. */
function excerptsIn(guide) {
  const blocks = [...readFileSync(`docs/${guide}.md`, 'utf8').matchAll(/```(\w*)\n(.*?)```/gs)];
  return blocks.filter(([, language]) => language !== 'sh').map(([, , code]) => code);
}

function sourcesIn(folder) {
  const paths = readdirSync(folder, { recursive: true }).map((path) => join(folder, path));
  return paths.filter((path) => statSync(path).isFile()).map((path) => flatten(readFileSync(path, 'utf8')));
}

/** A line with nothing but an ellipsis stands for code that is left out. */
function isExcerptOf(source, excerpt) {
  let position = 0;
  return excerpt.split(/^\s*…\s*$/m).every((piece) => {
    const start = source.indexOf(flatten(piece), position);
    position = start + flatten(piece).length;
    return start >= 0;
  });
}

for (const [guide, folder] of Object.entries(GUIDES)) {
  it(`each code block of docs/${guide}.md stands in ${folder}`, () => {
    const excerpts = excerptsIn(guide);
    const sources = sourcesIn(folder);
    assert.notEqual(excerpts.length, 0);
    assert.deepEqual(
      excerpts.filter((excerpt) => !sources.some((source) => isExcerptOf(source, excerpt))),
      [],
    );
  });
}

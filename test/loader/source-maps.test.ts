import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { dirname, join } from 'node:path';
import { it } from 'node:test';

const [hash] = readdirSync('dist/chunks');

/** The first is in the core, and the others are in the first and in a later chunk of one piece. */
const PLACES = [
  ['dist/lumeo-loader.js', 'customElements.define'],
  [`dist/chunks/${hash}/select.js`, 'lumeo-select",'],
  [`dist/chunks/${hash}/select.js`, 'showPopover'],
];

for (const [file, text] of PLACES) {
  it(`the source map of ${file} leads from ${text} to its line of TypeScript`, () => {
    const code = readFileSync(file, 'utf8');
    const map = new SourceMap(JSON.parse(readFileSync(`${file}.map`, 'utf8')));
    const lines = code.slice(0, code.indexOf(text)).split('\n');
    const { originalSource, originalLine } = map.findEntry(lines.length - 1, lines.at(-1).length);
    const line = readFileSync(join(dirname(file), originalSource), 'utf8').split('\n')[originalLine];
    assert.ok(line.includes(text.replace('"', "'")), `${originalSource} has there: ${line}`);
  });
}

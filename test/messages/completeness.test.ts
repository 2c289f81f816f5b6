import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { englishMessages } from '../../src/messages/english.js';

async function importAll(folder) {
  const url = new URL(`../../src/messages/${folder}/`, import.meta.url);
  const files = readdirSync(url);
  return Promise.all(files.map(async (file) => [file.replace('.ts', ''), await import(new URL(file, url).href)]));
}

const tags = (await importAll('locales')).map(([tag]) => tag);
const sections = await importAll('sections');
const { languages } = globalThis[Symbol.for('lumeo.catalogue')];

const sentencesOf = (template) => (typeof template === 'string' ? [template] : Object.values(template));
const placeholdersOf = (sentence) => [...new Set(sentence.match(/{\w+}/g))].sort();

/** These have plural categories, but a noun after a number stays singular. */
const SINGULAR_AFTER_NUMBERS = ['fa', 'hu', 'tr'];
const COUNTS_A_WORD = /\{count\}\s*\p{L}/u;

describe('the catalogue', () => {
  it('lists every section in english.ts, with no key used twice', () => {
    const keys = sections.flatMap(([, exported]) =>
      Object.entries(exported).flatMap(([name, messages]) => (name.endsWith('Messages') ? Object.keys(messages) : [])),
    );
    assert.deepEqual(keys.sort(), Object.keys(englishMessages).sort());
  });
});

describe('the list of languages', () => {
  const listedIn = (file, pattern) => [...readFileSync(file, 'utf8').matchAll(pattern)].map(([, ...groups]) => groups);
  const translated = tags.filter((tag) => tag !== 'en').sort();

  it('is whole in the loader’s table', () => {
    const table = listedIn('src/entries/loader/languages.ts', /([\w-]+)'?: \(\) => import\('.*\/(.+)\.js'\)/g);
    assert.deepEqual(table.sort(), translated.map((tag) => [tag.toLowerCase(), tag]).sort());
  });

  it('is whole in the gallery', () => {
    const options = listedIn('demo/pages/index.html', /<option value="([\w-]+)" lang="\1">/g);
    assert.deepEqual(options.flat().sort(), [...tags].sort());
  });

  it('is whole in the docs', () => {
    const [table] = listedIn('docs/messages.md', /## The languages\n([^]*?)\n## /g).flat();
    assert.deepEqual(table.match(/(?<=\| `)[\w-]+/g).sort(), [...tags].sort());
  });
});

for (const tag of tags) {
  describe(`the language ${tag}`, () => {
    const messages = languages.get(tag.toLowerCase());

    it('has every message', () => {
      assert.deepEqual(Object.keys(messages).sort(), Object.keys(englishMessages).sort());
    });

    it('has the placeholders of the English', () => {
      for (const [key, english] of Object.entries(englishMessages)) {
        const wanted = placeholdersOf(sentencesOf(english).at(-1));
        for (const sentence of sentencesOf(messages[key])) assert.deepEqual(placeholdersOf(sentence), wanted, key);
      }
    });

    it('has each of its plural categories, wherever it counts a word', () => {
      const categories = new Intl.PluralRules(tag).resolvedOptions().pluralCategories.sort();
      const bendsNouns = categories.length > 1 && !SINGULAR_AFTER_NUMBERS.includes(tag);
      for (const [key, template] of Object.entries(messages)) {
        if (typeof template !== 'string') assert.deepEqual(Object.keys(template).sort(), categories, key);
        else if (bendsNouns && typeof englishMessages[key] !== 'string')
          assert.doesNotMatch(template, COUNTS_A_WORD, key);
      }
    });

    it('has the letters of three parts for a date and for a time', () => {
      for (const key of ['dateLetters', 'timeLetters']) assert.match(messages[key], /^\S+ \S+ \S+$/, key);
    });
  });
}

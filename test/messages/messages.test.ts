import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { describe, it } from 'node:test';
import { englishMessages } from '../../src/messages/english.js';
import { createValidator, registerMessages, validate } from '../../src/entries/validation.js';

async function importAll(folder) {
  const url = new URL(`../../src/messages/${folder}/`, import.meta.url);
  const files = readdirSync(url);
  return Promise.all(files.map(async (file) => [file.replace('.ts', ''), await import(new URL(file, url).href)]));
}

registerMessages('de', { url: 'Meine Worte.' });
const locales = (await importAll('locales')).map(([tag]) => tag);
const sections = await importAll('sections');
const { languages } = globalThis[Symbol.for('lumeo.catalogue')];
const shipped = structuredClone(languages);

const sentencesOf = (template) => (typeof template === 'string' ? [template] : Object.values(template));
const placeholdersOf = (sentence) => [...new Set(sentence.match(/{\w+}/g))].sort();

describe('the catalogue', () => {
  it('lists every section in english.ts, with no key used twice', () => {
    const keys = sections.flatMap(([, exported]) =>
      Object.entries(exported).flatMap(([name, messages]) => (name.endsWith('Messages') ? Object.keys(messages) : [])),
    );
    assert.deepEqual(keys.sort(), Object.keys(englishMessages).sort());
  });

  for (const tag of locales) {
    it(`has every message in ${tag}, with the placeholders of the English`, () => {
      const messages = shipped.get(tag);
      assert.deepEqual(Object.keys(messages).sort(), Object.keys(englishMessages).sort());
      for (const [key, english] of Object.entries(englishMessages)) {
        if (tag === 'de' && key === 'url') continue;
        const wanted = placeholdersOf(sentencesOf(english).at(-1));
        for (const sentence of sentencesOf(messages[key])) assert.deepEqual(placeholdersOf(sentence), wanted, key);
      }
    });
  }
});

describe('a message', () => {
  async function say(locale, define, size) {
    return (
      await validate(
        createValidator((v) => define(v.ruleFor('size'))),
        { size },
        { locale },
      )
    ).errors.size[0];
  }

  it('has local numbers, dates and plurals', async () => {
    assert.equal(await say('de', (size) => size.lessThan(1234.5), 2000), 'Size muss kleiner als 1.234,5 sein.');
    assert.equal(
      await say('de', (size) => size.lessThan('2020-03-01'), '2021-01-01'),
      'Size muss früher als 1. März 2020 sein.',
    );
    assert.match(await say('pl', (size) => size.minimumLength(22), 'a'), /22 znaki\.$/);
    assert.match(await say('pl', (size) => size.minimumLength(12), 'a'), /12 znaków\.$/);
  });

  it('falls back from region to language to English', async () => {
    registerMessages('fr-CA', { email: 'Un courriel.' });
    assert.equal(await say('fr-CA', (size) => size.emailAddress(), 'a'), 'Un courriel.');
    assert.match(await say('fr-CA', (size) => size.notEmpty(), ''), /doit être rempli/);
    assert.equal(await say('ru', (size) => size.minimumLength(21), 'a'), 'Size must be at least 21 characters.');
  });

  it('takes its language from an Accept-Language header, however odd', async () => {
    assert.match(await say('nl-BE,nl;q=0.9', (size) => size.notEmpty(), ''), /ingevuld/);
    for (const locale of ['*', '', null])
      assert.equal(await say(locale, (size) => size.lessThan(1), 1), 'Size must be less than 1.');
  });

  it("keeps the author's wording when the language loads later", async () => {
    assert.equal(await say('de', (size) => size.url(), 'a'), 'Meine Worte.');
  });
});

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createValidator, registerMessages, validate } from '../../src/entries/validation.js';

registerMessages('de', { url: 'Meine Worte.' });
for (const tag of ['de', 'fr', 'nl', 'pl']) await import(`../../src/messages/locales/${tag}.js`);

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

  it('has dates in the calendar that the pickers show', async () => {
    for (const [locale, year] of Object.entries({ th: /2020/, fa: /۲۰۲۰/ }))
      assert.match(await say(locale, (size) => size.lessThan('2020-03-01'), '2021-01-01'), year);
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

import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { messagesOn } from '../sending/shop.js';
import { until } from '../support/waiting.js';
import { append, form, LOADER, NAME, runCdn, settle, shows } from './cdn.js';

const ENGLISH = 'Name must be filled in.';
const GERMAN = 'Name muss ausgefüllt werden.';

describe('the loader’s languages', () => {
  const cdn = runCdn();

  it('come for the page’s language, and word again a message that is showing', async () => {
    const release = cdn.delay('de');
    const tab = await cdn.show(`<html lang="de">${LOADER}${form(NAME)}`);
    await tab.click('#send');
    await shows(tab, ENGLISH);
    release();
    await shows(tab, GERMAN);
    assert.deepEqual(cdn.specialPieces(), ['de']);
  });

  it('come for a `lang` that changes, and for a form that is added under one', async () => {
    const tab = await cdn.show(`<html lang="en">${LOADER}${form(NAME)}<div lang="PT_br"></div>`);
    await tab.click('#send');
    await tab.evaluate(`document.documentElement.lang = 'de-AT'`);
    await shows(tab, GERMAN);
    await append(tab, 'div', form(NAME));
    await until(() => cdn.specialPieces().length === 2);
    assert.deepEqual(cdn.specialPieces(), ['de', 'pt']);
  });

  it('come for a native control that has a language of its own', async () => {
    const tab = await cdn.show(LOADER + form(NAME.replace('<input', '<input lang="de"')));
    await tab.click('#send');
    await shows(tab, GERMAN);
  });

  it('are all that the package has, but for English', async () => {
    const shipped = readdirSync('dist/locales').map((file) => file.replace('.js', ''));
    const tab = await cdn.show(LOADER + shipped.map((tag) => `<lumeo-input lang="${tag}"></lumeo-input>`).join(''));
    await until(() => cdn.pieces.length === shipped.length - 1);
    await settle(tab);
    assert.deepEqual([[...cdn.pieces, 'en'].sort(), tab.complaints], [shipped.sort(), []]);
  });

  it('do not come for text that holds no element of Lumeo, nor for a language that is unknown', async () => {
    const forms = ['xx', 'tlh', 'constructor', 'valueOf', '!', ''].map((tag) => form(NAME, `lang="${tag}"`)).join('');
    const tab = await cdn.show(`${LOADER}<a lang="fr">Français</a>${forms}`);
    await tab.click('#send');
    await shows(tab, ENGLISH);
    await until(() => cdn.pieces.includes('back'));
    // That piece is for the several forms.
    assert.deepEqual([cdn.specialPieces(), tab.complaints], [['back'], []]);
  });

  it('do not come again where the page has a script tag for one', async () => {
    const tab = await cdn.show(`<html lang="de"><script src="/dist/locales/de.js"></script>${LOADER}${form(NAME)}`);
    await tab.click('#send');
    await shows(tab, GERMAN);
    assert.deepEqual(cdn.specialPieces(), []);
  });

  for (const [lang, file] of Object.entries({
    'zh-TW': 'zh-Hant',
    'zh-Hans-HK': 'zh',
    nn: 'nb',
    'pt-AO': 'pt-PT',
    iw: 'he',
    'de_DE.UTF-8': 'de',
  })) {
    it(`are one file, ${file}, for ${lang}, which words again what is showing`, async () => {
      const release = cdn.delay(file);
      const tab = await cdn.show(`<html lang="${lang}">${LOADER}${form(NAME)}`);
      await tab.click('#send');
      await shows(tab, ENGLISH);
      release();
      await until(async () => !(await messagesOn(tab)).includes(ENGLISH));
      await settle(tab);
      assert.deepEqual([cdn.specialPieces(), tab.complaints], [[file], []]);
    });
  }

  it('do not come where the page has a script tag for the one that matches', async () => {
    const script = '<script src="/dist/locales/zh-Hant.js?ver=2"></script>';
    const tab = await cdn.show(`<html lang="zh-HK">${script}${LOADER}${form(NAME)}`);
    await tab.click('#send');
    await until(async () => /\p{sc=Han}/u.test(`${await messagesOn(tab)}`));
    assert.deepEqual(cdn.specialPieces(), []);
  });

  it('leave an unknown language’s controls in English, on a German machine', async () => {
    const tab = await cdn.show(`<html lang="tlh">${LOADER}<div></div>`);
    await (await tab.createCDPSession()).send('Emulation.setLocaleOverride', { locale: 'de-DE' });
    assert.equal(await tab.evaluate('(0.5).toLocaleString()'), '0,5');
    const values = { 'number-input': '0.5', 'date-picker': '2024-03-15', 'time-picker': '13:30' };
    const shown = [];
    for (const [name, value] of Object.entries(values)) {
      await append(tab, 'div', `<lumeo-${name} value="${value}"></lumeo-${name}>`);
      await until(() => tab.$(`lumeo-${name} >>> input`));
      shown.push(await tab.$eval(`lumeo-${name} >>> input`, ({ value }) => value.replace(/\s/, ' ')));
    }
    assert.deepEqual(shown, ['0.5', '03/15/2024', '1:30 PM']);
  });

  it('cost an English page no Intl.Locale', async () => {
    const spy = '<script>Intl.Locale = class { constructor() { window.wasMade = true; } };</script>';
    const script = '<script src="/dist/locales/de.js"></script>';
    const tab = await cdn.show(`<html lang="en-GB">${spy}${script}${LOADER}${form(NAME)}`);
    await tab.click('#send');
    await shows(tab, ENGLISH);
    assert.equal(await tab.evaluate('window.wasMade'), undefined);
  });

  it('hold no code but that which adds their messages', () => {
    for (const file of readdirSync('dist/locales')) {
      assert.doesNotMatch(readFileSync(`dist/locales/${file}`, 'utf8'), /Intl\.|authored|zh-hant|\.test\(/, file);
    }
  });

  it('leave the author’s wording in place', async () => {
    const tab =
      await cdn.show(`<html lang="de">${form(NAME + NAME.replace('name="name"', 'type="email" value="x" name="b"'))}
      <script type="module">
        import { registerMessages } from '/dist/lumeo-loader.js';
        registerMessages('de', { required: 'Fehlt.' });
      </script>`);
    await tab.click('#send');
    await until(async () => /^Fehlt\.,Name muss/.test(`${await messagesOn(tab)}`));
  });

  for (const [obstacle, how] of Object.entries({ break: 'fails', delay: 'never comes' })) {
    it(`fall back to English, and hold no submit, when one ${how}`, async () => {
      cdn[obstacle]('de');
      const tab = await cdn.show(`<html lang="de">${LOADER}${form(NAME)}`);
      await tab.click('#send');
      await shows(tab, ENGLISH);
      await tab.keyboard.type('Al\n');
      await cdn.expectPosts('name=Al');
      assert.deepEqual(
        tab.complaints.filter((text) => !text.includes('503')),
        [],
      );
    });
  }
});

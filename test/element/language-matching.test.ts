// In the browsers, because each engine has its own data on scripts, old codes and plurals.
import { expect } from '@open-wc/testing';
import { languageOf } from '../../src/element/language.js';
import { section } from '../../src/messages/catalogue.js';
import { addLocale, registerMessages } from '../../src/messages/register-messages.js';

let keys = 0;

/** Makes a message of its own that says which file or author it came from, and gives the function that words it. */
function messageFrom(files: string[], authors: string[] = []) {
  const key = `key${keys++}`;
  for (const tag of authors) registerMessages(tag, { [key]: `my ${tag}` });
  for (const tag of files) addLocale(tag, { [key]: tag });
  return (lang: string) =>
    section({ [key]: 'en' })(key, languageOf(Object.assign(document.createElement('p'), { lang })));
}

const FILES = ['de', 'he', 'id', 'nb', 'pt', 'pt-PT', 'zh', 'zh-Hant'];

describe('a language tag', () => {
  for (const [file, tags] of Object.entries({
    de: 'de DE-at de_DE de_DE.UTF-8 de_DE@euro de_DE_formal de_CH_informal de-u-co-phonebk de-x-mine',
    he: 'he iw iw_IL',
    id: 'id in in-ID',
    nb: 'nb nb_NO no no-NO NN nn-NO',
    pt: 'pt pt-BR pt_br pt-US pt-u-rg-ptzzzz pt-x-ao',
    'pt-PT': 'pt-pt pt_PT_ao90 pt-AO pt-CH pt-CV pt-FR pt-GQ pt-GW pt-LU pt-MO pt-MZ pt-ST pt-TL pt-Latn-AO',
    zh: 'zh zh-CN zh-SG zh-Hans zh-Hans-HK zh-hans-tw',
    'zh-Hant': 'zh-TW zh_tw zh-HK zh-MO ZH-HANT zh-Hant-CN zh-TW-u-nu-hanidec',
    en: 'en en-GB xx tlh und x-mine ! de--DE -de C.UTF-8 constructor nso ',
  })) {
    it(`finds ${file}`, () => {
      const say = messageFrom(FILES);
      for (const tag of tags.split(' ')) expect(say(tag), tag).to.equal(file);
    });
  }

  it('takes the other file of its language before English', () => {
    expect(['zh-TW', 'pt-AO'].map(messageFrom(['zh', 'pt']))).to.eql(['zh', 'pt']);
    expect(['zh-CN', 'pt-BR'].map(messageFrom(['zh-Hant', 'pt-PT']))).to.eql(['zh-Hant', 'pt-PT']);
  });

  for (const [author, reached, spared] of [
    ['zh-TW', 'zh-TW zh-Hant-TW', 'zh-HK zh-Hans-TW zh'],
    ['zh', 'zh-CN zh-TW zh-Hant', 'de'],
    ['zh-Hans', 'zh zh-CN', 'zh-TW'],
    ['zh-Hant', 'zh-HK', 'zh'],
    ['pt', 'pt-BR pt-PT pt-AO', 'de'],
    ['pt-PT', 'pt-AO', 'pt pt-BR'],
    ['pt-BR', 'pt-BR', 'pt-PT'],
    ['no', 'no-NO nb nn', 'de'],
    ['nn', 'nn', 'no nb'],
    ['iw', 'he', 'de'],
    ['de_DE_formal', 'de-DE-formal', 'de-DE de'],
    ['tlh', 'tlh', 'xx'],
    ['en', 'xx', 'de'],
  ]) {
    it(`takes the author’s ${author} before a file, where it suits`, () => {
      const say = messageFrom(FILES, [author]);
      for (const tag of reached.split(' ')) expect(say(tag), tag).to.equal(`my ${author}`);
      for (const tag of spared.split(' ')) expect(say(tag), tag).to.equal(messageFrom(FILES)(tag));
    });
  }

  it('takes the nearest of the author’s tags', () => {
    const say = messageFrom(FILES, ['zh-TW', 'zh-Hant', 'zh']);
    expect(['zh-TW', 'zh-HK', 'zh-CN'].map(say)).to.eql(['my zh-TW', 'my zh-Hant', 'my zh']);
  });

  it('counts by the rules of the sentence’s own language', () => {
    const forms = { one: 'one', other: 'other' };
    const say = section({ brazilian: forms, european: forms, english: forms });
    addLocale('pt', { brazilian: forms } as object);
    addLocale('pt-PT', { european: forms } as object);
    // Nought is singular in Brazil only, and 21 is in Russian.
    expect(say('brazilian', 'pt-PT', { count: 0 })).to.equal('one');
    expect(say('european', 'pt-AO', { count: 0 })).to.equal('other');
    expect(say('english', 'ru', { count: 21 })).to.equal('other');
  });

  it('has Norwegian numbers for Nynorsk, and English ones if it is malformed', () => {
    const say = section({ half: '{value}' });
    expect(['nn', 'no', 'de_DE', '!', ''].map((tag) => say('half', tag, { value: 0.5 })).join(' ')).to.equal(
      '0,5 0,5 0,5 0.5 0.5',
    );
  });
});

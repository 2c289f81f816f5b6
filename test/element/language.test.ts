import { expect, fixture } from '@open-wc/testing';
import { languageOf, watchLanguage } from '../../src/element/language.js';
import { settled } from '../support/waiting.js';

describe('the language of an element', () => {
  it('is the nearest lang, also from inside a shadow root', async () => {
    const host = await fixture('<div lang="pt_BR"></div>');
    const inner = host.attachShadow({ mode: 'open' }).appendChild(document.createElement('p'));
    expect(languageOf(inner)).to.equal('pt-BR');
  });

  it('is English when the tag is empty or malformed', async () => {
    expect(languageOf(await fixture('<p lang=""></p>'))).to.equal('en');
    expect(languageOf(await fixture('<p lang="not a tag"></p>'))).to.equal('en');
  });

  it('is watched until the watcher stops', async () => {
    const element = await fixture('<p></p>');
    let calls = 0;
    const stop = watchLanguage(() => calls++);
    element.lang = 'de';
    await settled();
    stop();
    element.lang = 'fr';
    await settled();
    expect(calls).to.equal(1);
  });
});

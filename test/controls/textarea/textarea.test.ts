import { expect } from '@open-wc/testing';
import '../../../src/entries/elements/textarea.js';
import { endpoint } from '../../support/endpoint.js';
import { press } from '../../support/person.js';
import { settled } from '../../support/waiting.js';
import { describeParity } from '../native-parity.js';
import { stage } from '../stage.js';
import { textCases, textRow } from '../text-parity.js';

function textareaCases({ test, markup, edit }) {
  test('takes Enter as a line break, and posts it as CRLF', async () => {
    const server = await endpoint({ status: 204 });
    const { form, control, sent } = await stage(
      `<form method="post" action="${server.url}" target="sink">${markup()}<button></button></form>
       <iframe name="sink"></iframe>`,
    );
    await edit(control);
    await press('Enter', 'd');
    expect([sent, control.value, control.textLength]).to.eql([[], 'abc\nd', 5]);
    form.submit();
    expect((await server.request()).body).to.equal('x=abc%0D%0Ad');
  });

  test('takes its default from its text, without a first line break', async () => {
    const { control, values } = await stage(`<form>${markup('', true).replace('start', '\none\n')}</form>`);
    expect(values()).to.eql(['one\n']);
    control.firstChild.data = 'two';
    await settled();
    expect(values()).to.eql(['two']);
  });

  test('sends the breaks of wrapped lines with wrap="hard"', async () => {
    const { control, values } = await stage(`<form>${markup('wrap="hard" cols="10" style="width: 120px"')}</form>`);
    control.value = 'word '.repeat(20);
    expect(values()[0]).to.include('\n');
    expect(control.value).not.to.include('\n');
  });
}

const element = (tag) => (attributes, hasDefault) => `<${tag} ${attributes}>${hasDefault ? 'start' : ''}</${tag}>`;

describeParity({
  ...textRow,
  tag: 'lumeo-textarea',
  native: element('textarea'),
  ours: element('lumeo-textarea'),
  more(twin) {
    textCases(twin);
    textareaCases(twin);
  },
});

describe('lumeo-textarea beyond its twin', () => {
  it('counts the characters of its default text', async () => {
    const { control } = await stage('<lumeo-textarea name="x" show-count>Hello</lumeo-textarea>');
    expect(control.shadowRoot.querySelector('[part=count]').textContent).to.equal('5');
  });

  for (const hasFieldSizing of [true, false]) {
    it(`grows and shrinks with its text, down to its rows, ${hasFieldSizing ? 'by' : 'without'} field-sizing`, async () => {
      const { supports } = CSS;
      if (!hasFieldSizing) CSS.supports = () => false;
      const { control } = await stage(
        `<style>::part(control) { ${hasFieldSizing ? '' : 'field-sizing: fixed'} }</style>
         <lumeo-textarea name="x" auto-grow rows="3"></lumeo-textarea>`,
      );
      CSS.supports = supports;
      const heightWith = async (lines) => {
        control.value = Array(lines).fill('a').join('\n');
        await control.updateComplete;
        return control.offsetHeight;
      };
      const least = await heightWith(1);
      expect(await heightWith(3)).to.be.closeTo(least, 1);
      expect(await heightWith(6)).to.be.closeTo(least + 60, 2);
      expect(await heightWith(0)).to.be.closeTo(least, 1);
    });
  }
});

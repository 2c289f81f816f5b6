import { expect, fixture } from '@open-wc/testing';
import '../../src/entries/index.js';
import { isEqual } from '../../src/model/compare.js';
import { captureConsole } from '../support/form-page.js';
import { settled } from '../support/waiting.js';

const manifest = await (await fetch('/custom-elements.json')).json();
const elements = manifest.modules.flatMap(({ declarations }) => declarations);

const file = new File([''], 'a.txt');
const check = () => undefined;

/** Values for the properties that do not take just any text. */
const SAMPLES = {
  ...{ form: 'owner', for: 'owner', list: 'owner', type: 'email', validateOn: 'change', maxSize: '2 MB' },
  ...{ labelWidth: '8rem', align: 'center', justify: 'center', src: 'data:application/json,{"type":"object"}' },
  ...{ model: { id: 5 }, schema: { type: 'object' }, headers: { a: 'b' }, values: ['5'], files: [file] },
  ...{ validator: check, asyncValidator: check, selector: check, replyReader: check, loadOptions: check },
  valueAsDate: new Date(0),
};

function sampleFor(tag, { name, type }) {
  const text = type?.text ?? '';
  if (text.startsWith('boolean')) return true;
  if (tag === 'lumeo-date-picker' && /^(min|max|value|defaultValue)$/.test(name)) return '2020-01-02';
  if (tag.endsWith('-form') && name === 'values') return { id: 5 };
  return SAMPLES[name] ?? text.match(/'\w+'/g)?.at(-1).slice(1, -1) ?? (text.startsWith('number') ? 3 : '5');
}

/** What the element needs before the property means anything. */
function attributesFor(tag, { name }) {
  return tag === 'lumeo-input' ? ({ valueAsDate: 'type="date"', valueAsNumber: 'type="number"' }[name] ?? '') : '';
}

/** There is no caret before there is a text box, and a password is never a number or a date. */
const isMeaningless = (tag, name) =>
  name.startsWith('selection') || (tag === 'lumeo-password-input' && /^valueAs/.test(name));

describe('a property that is set before its element is upgraded', () => {
  captureConsole('warn');

  for (const { tagName: tag, members = [] } of elements) {
    const properties = members.filter(
      ({ kind, name, readonly }) => kind === 'field' && !readonly && !isMeaningless(tag, name),
    );
    if (!properties.length) continue;

    it(`takes effect on ${tag} as a later one does`, async () => {
      const page = await fixture('<div><form id="owner"></form></div>');
      const pairs = properties.map((property) => {
        const template = document.createElement('template');
        template.innerHTML = `<${tag} ${attributesFor(tag, property)}></${tag}>`.repeat(2);
        const [early, late] = template.content.children;
        early[property.name] = sampleFor(tag, property);
        page.append(early, late);
        late[property.name] = sampleFor(tag, property);
        return { name: property.name, early, late };
      });
      await settled();
      // An own property would hide the element's accessor from every later assignment.
      const read = (element, name) => [
        name === 'files' ? [...element.files] : element[name],
        Object.hasOwn(element, name),
      ];
      const lost = pairs.filter(({ name, early, late }) => !isEqual(read(early, name), read(late, name)));
      expect(lost.map(({ name }) => name)).to.eql([]);
    });
  }
});

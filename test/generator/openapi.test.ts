import { expect } from '@open-wc/testing';
import { fill } from '../support/person.js';
import { until } from '../support/waiting.js';
import { choose, generate, object, optionsOf, text } from './generated-page.js';

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const closed = { additionalProperties: false };

async function generateFrom(schemas, options = {}) {
  const file = URL.createObjectURL(new Blob([JSON.stringify({ openapi: '3.0.1', components: { schemas } })]));
  const page = await generate(undefined, { src: `${file}${ref('Body').$ref}`, ...options });
  await until(() => page.names().length);
  return page;
}

describe('a form from an OpenAPI document', () => {
  it("reads Pydantic's optional values, class titles and mapped discriminators", async () => {
    const mapping = { cat: ref('HouseCat').$ref, dog: ref('Dog').$ref };
    const petType = (value) => ({ ...text, const: value, title: 'Pet Type' });
    const { $, control, sent } = await generateFrom({
      Body: object({
        home: { anyOf: [ref('Address-Input'), { type: 'null' }], default: null },
        work: { allOf: [ref('Address-Input')], description: 'By day' },
        pet: { oneOf: [ref('HouseCat'), ref('Dog')], discriminator: { propertyName: 'pet_type', mapping } },
        secret: { ...text, writeOnly: true },
      }),
      'Address-Input': object({ city: text }, ['city'], { title: 'Address' }),
      HouseCat: object({ pet_type: petType('cat'), lives: { type: 'integer' } }, ['pet_type'], { title: 'HouseCat' }),
      Dog: object({ pet_type: petType('dog') }, ['pet_type'], { title: 'Dog' }),
    });
    const legends = [...$('lumeo-auto-form').querySelectorAll('legend')].map((legend) => legend.textContent);
    expect([legends, control('pet.pet_type').parentElement.label]).to.eql([['Home', 'Work', 'Pet'], 'Pet Type']);
    await choose(control('pet.pet_type'), 'House cat');
    await fill(control('pet.lives'), '9');
    await fill(control('secret'), 's');
    expect(control('secret').hasAttribute('data-no-draft')).to.equal(true);
    expect(await sent()).to.eql({ pet: { pet_type: 'cat', lives: 9 }, secret: 's' });
  });

  const animals = {
    Animal: object({ $type: text, name: text }, ['$type'], {
      ...closed,
      discriminator: { propertyName: '$type', mapping: { cat: ref('Cat').$ref, dog: ref('Dog').$ref } },
    }),
    Cat: object({ lives: { type: 'integer' } }, [], { allOf: [ref('Animal')], ...closed }),
    Dog: { allOf: [ref('Animal'), object({ friend: ref('Animal') }, [], closed)] },
  };
  for (const [way, pet] of Object.entries({
    'their base': ref('Animal'),
    'a union': { oneOf: [ref('Cat'), ref('Dog')] },
  })) {
    it(`reads ASP.NET's derived types through ${way}`, async () => {
      const { control, sent } = await generateFrom({ Body: object({ pet }, ['pet'], closed), ...animals });
      expect(optionsOf(control('pet.$type'))).to.eql(['Choose…', 'Cat', 'Dog']);
      await choose(control('pet.$type'), 'Cat');
      await fill(control('pet.name'), 'Tom');
      await fill(control('pet.lives'), '9');
      expect(await sent()).to.eql({ pet: { $type: 'cat', name: 'Tom', lives: 9 } });
    });
  }

  const record = object({ id: { type: 'integer', readOnly: true }, name: text }, ['id']);

  it('sends a read-only value that it has, and leaves one that it lacks to the server', async () => {
    const { form, control, sent } = await generateFrom({ Body: record });
    expect([await form.validate(), form.model, control('id').readOnly]).to.eql([true, {}, true]);
    form.model = { id: 7 };
    expect(await sent()).to.eql({ id: 7 });
  });

  it('differs in that from plain JSON Schema, where the person has to give it', async () => {
    const { control, shown, sent } = await generate(record);
    expect(await shown()).to.eql({ id: 'Id must be filled in.' });
    await fill(control('id'), '7');
    expect(await sent()).to.eql({ id: 7 });
  });
});

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Ajv } from 'ajv';
import { isBuiltInHint } from '../../src/generator/plan/control-plan.js';
import { stepLayout } from '../../src/generator/plan/step-layout.js';
import { readUiSchema } from '../../src/generator/plan/ui-schema/read-ui-schema.js';
import { placedKeys } from '../../src/generator/plan/ui-schema/ui-schema.js';

const scope = (path: string) => `#/properties/${path.replaceAll('.', '/properties/')}`;
const control = (path: string, more = {}) => ({ type: 'Control', scope: scope(path), ...more });
const vertical = (...elements: unknown[]) => ({ type: 'VerticalLayout', elements });
const field = (...keys: string[]) => ({ kind: 'field', keys });
const notesOf = (given: unknown) => [...readUiSchema(given).notes];

describe('a UI schema of react-jsonschema-form', () => {
  it('gives the same hint for both spellings', () => {
    const texts = {
      title: 'Story',
      description: 'All of it',
      help: 'Be brief',
      placeholder: 'Once',
      autocomplete: 'off',
    };
    const settings = { ...texts, widget: 'textarea', disabled: true, readonly: false, enumNames: ['A'], order: ['*'] };
    const prefixed = Object.fromEntries(Object.entries(settings).map(([name, value]) => [`ui:${name}`, value]));
    const { hintAt, layout, notes } = readUiSchema({ one: prefixed, two: { 'ui:options': settings } });
    const hint = { ...texts, control: 'textarea', disabled: true, readOnly: false, optionLabels: ['A'], order: ['*'] };
    assert.deepEqual([hintAt(['one']), hintAt(['two']), layout, notes.size], [hint, hint, undefined, 0]);
  });

  it('has a control for each built-in widget, and passes on any other name', () => {
    const hintOf = (settings: object) => readUiSchema({ 'ui:options': settings }).hintAt([]);
    const aliases = `checkbox radio select text password email hostname ipv4 ipv6 uri data-url textarea date datetime
      date-time alt-date alt-datetime time color file updown range checkboxes files TextareaWidget`.split(/\s+/);
    for (const widget of aliases) assert.ok(isBuiltInHint(hintOf({ widget })?.control), widget);
    assert.deepEqual(hintOf({ widget: 'updown' }), { control: 'number' });
    assert.deepEqual(hintOf({ widget: 'hidden' }), { hidden: true });
    assert.deepEqual(hintOf({ widget: 'stars' }), { control: 'stars' });
    assert.deepEqual(hintOf({ inputType: 'tel', widget: 'text' }), { control: 'tel' });
    assert.deepEqual(hintOf({ widget: 'textarea', inputType: 'tel' }), { control: 'textarea' });
  });

  it('finds the hints of rows, tuples and added properties', () => {
    const titled = (title: string) => ({ 'ui:title': title });
    const { hintAt } = readUiSchema({
      guests: { items: { name: titled('Guest') } },
      point: { items: [titled('X'), null], additionalItems: titled('More') },
      prices: { base: titled('Base'), additionalProperties: titled('Other') },
      items: titled('Items'),
      type: titled('Type'),
    });
    const paths = [
      ['guests', 3, 'name'],
      ['point', 0],
      ['point', 1],
      ['point', 2],
      ['prices', 'base'],
      ['prices', 'additionalProperties'],
      ['items'],
      ['type'],
    ];
    assert.deepEqual(
      paths.map((keys) => hintAt(keys)?.title),
      ['Guest', 'X', undefined, 'More', 'Base', 'Other', 'Items', 'Type'],
    );
    assert.equal(hintAt(['guests', 0, 'name']), hintAt(['guests', 1, 'name']));
  });

  it('takes the names of built-in members for ordinary keys', () => {
    const { hintAt } = readUiSchema(JSON.parse('{"__proto__":{"ui:title":"Own","ui:enumNames":{"s":"Small"}}}'));
    const { title, optionLabels } = hintAt(['__proto__']);
    assert.deepEqual([title, optionLabels.s, optionLabels.constructor], ['Own', 'Small', undefined]);
    assert.equal(hintAt(['constructor']), undefined);
  });

  it('names once what it does not follow, and reads the rest', () => {
    const given = {
      a: { 'ui:autofocus': true, classNames: 'wide', 'ui:title': ' ', 'ui:help': 'Kept' },
      b: { 'ui:options': { autofocus: true }, classNames: 'narrow', 'ui:widget': () => null },
    };
    assert.deepEqual(notesOf(given), [
      '"ui:autofocus" at #/a of the UI schema has no effect.',
      '"ui:title" at #/a of the UI schema has no effect, as it is not text that can be a label.',
      '"classNames" at #/a of the UI schema has no effect.',
      '"ui:widget" at #/b of the UI schema has no effect, as it is not text.',
    ]);
    assert.deepEqual(readUiSchema(given).hintAt(['a']), { help: 'Kept' });
  });
});

describe('a UI schema of JSON Forms', () => {
  it('gives its layout, with categories as steps', () => {
    const row = { type: 'HorizontalLayout', elements: [control('name'), control('address.city')] };
    const group = { type: 'Group', label: 'Stay', elements: [{ type: 'Label', text: 'Dates' }, control('a~1b')] };
    const { layout, notes } = readUiSchema({
      type: 'Categorization',
      options: { variant: 'stepper', showNavButtons: true },
      elements: [
        { type: 'Category', label: 'You', elements: [row] },
        { type: 'Category', label: 'Trip', elements: [group] },
      ],
    });
    const stay = { kind: 'group', label: 'Stay', children: [{ kind: 'text', text: 'Dates' }, field('a/b')] };
    assert.deepEqual(layout, {
      kind: 'steps',
      children: [
        {
          kind: 'step',
          label: 'You',
          children: [{ kind: 'row', children: [field('name'), field('address', 'city')] }],
        },
        { kind: 'step', label: 'Trip', children: [stay] },
      ],
    });
    assert.deepEqual([placedKeys(layout), notes.size], [[['name'], ['address', 'city'], ['a/b']], 0]);
  });

  it('shows a second categorization as groups', () => {
    const tabs = (name: string) => ({
      type: 'Categorization',
      elements: [{ type: 'Category', label: name, elements: [control(name)] }],
    });
    const { layout, notes } = readUiSchema(vertical(tabs('a'), tabs('b')));
    assert.deepEqual(layout.children[1].children, [{ kind: 'group', label: 'b', children: [field('b')] }]);
    assert.match([...notes].join(), /#\/elements\/1 .* only one set of steps/);
  });

  it("turns a control's label and options into a hint", () => {
    for (const [given, hint] of [
      [{ label: 'Town' }, { title: 'Town' }],
      [{ label: { text: 'Town', show: true } }, { title: 'Town' }],
      [{ options: { multi: true, placeholder: 'Oslo' } }, { control: 'textarea', placeholder: 'Oslo' }],
      [{ options: { format: 'radio' } }, { control: 'radio' }],
      [{ options: { toggle: true } }, { control: 'switch' }],
      [{ options: { slider: true, readonly: true } }, { control: 'slider', readOnly: true }],
      [{ options: { multi: false }, label: true }, undefined],
    ]) {
      const { hintAt, notes } = readUiSchema(control('address.city', given));
      assert.deepEqual([hintAt(['address', 'city']), notes.size], [hint, 0]);
    }
  });

  it('makes the controls of a read-only layout read-only, unless they say otherwise', () => {
    const layout = vertical(control('a'), control('b', { options: { readonly: false } }));
    const { hintAt } = readUiSchema({ ...layout, options: { readonly: true } });
    assert.deepEqual([hintAt(['a']), hintAt(['b'])], [{ readOnly: true }, { readOnly: false }]);
  });

  it('takes the order and the hints from a detail, for a list or an object', () => {
    const detail = vertical(control('note', { options: { multi: true } }), control('name'));
    const { hintAt, layout } = readUiSchema(control('guests', { label: 'Party', options: { detail } }));
    const order = ['note', 'name', '*'];
    assert.deepEqual([hintAt(['guests']), hintAt(['guests', 2])], [{ title: 'Party', order }, { order }]);
    for (const keys of [['guests', 2], ['guests']]) assert.equal(hintAt([...keys, 'note']).control, 'textarea');
    assert.deepEqual(layout, field('guests'));
  });

  it('has no layout if its only control is for the whole form', () => {
    const { layout, notes } = readUiSchema({ type: 'Control', scope: '#' });
    assert.deepEqual([layout, notes.size], [undefined, 0]);
  });

  it('names once what it does not follow, and reads the rest', () => {
    const given = vertical(
      control('a', { options: { trim: true } }),
      control('b', { options: { trim: true }, label: false }),
      control('a'),
      { type: 'Control', scope: '#/definitions/c' },
      { type: 'Accordion', elements: [control('d')] },
      null,
    );
    assert.deepEqual(placedKeys(readUiSchema(given).layout), [['a'], ['b'], ['d']]);
    assert.deepEqual(
      notesOf(given).map((note) => note.split(' of the UI schema')[0]),
      [
        '"trim" at #/elements/0/options',
        '"label" at #/elements/1',
        '"#/properties/a" at #/elements/2',
        '"scope" at #/elements/3',
        '"Accordion" at #/elements/4',
        '"5" at #/elements',
      ],
    );
  });
});

describe('a rule of JSON Forms', () => {
  const withRule = (condition: unknown, effect = 'SHOW') => control('x', { rule: { effect, condition } });
  const ruleOf = (condition: unknown) => readUiSchema(withRule(condition)).layout.rule;
  const leaf = (path: string, expectedValue: unknown) => ({ type: 'LEAF', scope: scope(path), expectedValue });

  it('agrees with Ajv, which JSON Forms uses, also where there is no value', () => {
    const ajv = new Ajv({ strict: false });
    for (const schema of [
      true,
      false,
      { const: true },
      { enum: ['a', 3] },
      { type: 'string', nullable: true },
      { minimum: 4 },
      { minLength: 2 },
      { not: { const: 'a' } },
      { anyOf: [{ const: 'a' }, { minimum: 4 }] },
      { oneOf: [{ maximum: 3 }, { minLength: 2 }] },
      { allOf: [{ type: 'number' }] },
      { if: { const: 3 }, then: true, else: { type: 'string' } },
      { contains: { const: 'a' } },
      { properties: { b: { const: 1 } }, required: ['b'] },
    ]) {
      const rule = ruleOf({ scope: scope('a'), schema });
      for (const a of [undefined, null, true, 3, 'a', ['a'], [], { b: 1 }, { b: undefined }]) {
        assert.equal(rule.holds({ a }), ajv.validate(schema, a), JSON.stringify({ schema, a }));
      }
    }
  });

  it('fails without a value if it asks for that', () => {
    const rule = ruleOf({ scope: scope('a'), schema: { minLength: 1 }, failWhenUndefined: true });
    assert.deepEqual([rule.holds({}), rule.holds({ a: 'b' })], [false, true]);
  });

  it('can be about the whole model', () => {
    const rule = ruleOf({ scope: '#', schema: { required: ['a'] } });
    assert.deepEqual([rule.holds({}), rule.holds({ a: 1 })], [false, true]);
  });

  it('combines conditions', () => {
    const either = { type: 'OR', conditions: [leaf('b.c', 1), leaf('b.c', 2)] };
    const rule = ruleOf({ type: 'AND', conditions: [leaf('a', true), either] });
    const models = [{ a: true, b: { c: 2 } }, { a: true, b: { c: '2' } }, { b: { c: 1 } }, { a: true }];
    assert.deepEqual(models.map(rule.holds), [true, false, false, false]);
  });

  it('is dropped with a note if a part of it is not understood', () => {
    for (const [given, note] of [
      [withRule(leaf('a', 1), 'BLINK'), /^"effect" at #\/rule /],
      [withRule({ type: 'OR', conditions: [leaf('a', 1), { validate: () => true }] }), /conditions\/1 /],
      [withRule({ scope: 'a', schema: {} }), /^"scope" at #\/rule\/condition /],
      [withRule({ scope: '#', schema: { pattern: '(' } }), /no JavaScript regular expression\.$/],
    ]) {
      assert.deepEqual(readUiSchema(given).layout, field('x'));
      assert.match(notesOf(given).join(), note);
    }
  });
});

describe('a UI schema that cannot be read', () => {
  const nest = (levels: number, wrap: (inner: object) => object) =>
    Array.from({ length: levels }).reduce<object>(wrap, {});

  it('is no object', () => {
    for (const given of [null, 'text', [], 3]) assert.throws(() => readUiSchema(given), /must be an object/);
  });

  it('is nested past 32 levels', () => {
    readUiSchema(nest(32, (a) => ({ a })));
    assert.throws(() => readUiSchema(nest(33, (a) => ({ a }))), /at #(\/a){33} is past the depth limit of 32/);
    assert.throws(() => readUiSchema(nest(33, (inner) => vertical(inner))), /depth limit of 32/);
  });

  it('contains itself', () => {
    const tree = { children: {} };
    Object.assign(tree.children, { items: tree });
    assert.throws(() => readUiSchema(tree), /at #\/children\/items contains itself/);
    const condition = { type: 'AND', conditions: [] };
    condition.conditions.push(condition);
    assert.throws(() => readUiSchema(control('a', { rule: { effect: 'HIDE', condition } })), /contains itself/);
  });

  it('doubles at each level', () => {
    assert.throws(() => readUiSchema(nest(30, (a) => ({ a, b: a }))), /limit of 50000 parts/);
  });
});

describe('x-step', () => {
  it('starts a step at each new label, and puts earlier fields into the first', () => {
    const steps = [undefined, 'You', 'You', 'Trip', undefined];
    assert.deepEqual(stepLayout(steps.map((step, index) => ({ key: 'abcde'[index], step }))), {
      kind: 'steps',
      children: [
        { kind: 'step', label: 'You', children: [field('a'), field('b'), field('c')] },
        { kind: 'step', label: 'Trip', children: [field('d'), field('e')] },
      ],
    });
  });

  it('gives no layout if no field has one', () => {
    assert.equal(stepLayout([{ key: 'a' }]), undefined);
  });
});

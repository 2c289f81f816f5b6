// Schemas of the shapes that people write, each with a way to make values that mostly fit it.
import fc from 'fast-check';

const KEYS = ['a', 'b', 'c', 'd', 'x.y', '7'];
const word = fc.constantFrom('one', 'two\nlines', ' padded ', '12', 'true');
const anyValue = fc.oneof(word, fc.constantFrom(0, 3, 2.5, true, false, [1, 'one'], { a: 1 }, { 'x.y': { b: [] } }));

/** `values` mostly fit `schema`. */
const shape = (schema, values) => ({ schema, values });
const listed = (...values) => shape({ enum: values }, fc.constantFrom(...values));

const leaf = fc.constantFrom(
  shape({ type: 'string' }, word),
  shape({ type: 'string', minLength: 3, title: 'Long' }, word),
  shape({ type: 'string', pattern: '^t' }, word),
  shape({ type: 'string', format: 'date' }, fc.constantFrom('2024-02-29', '2023-02-29')),
  shape({ type: 'integer', minimum: 1 }, fc.nat(4)),
  shape({ type: 'number' }, fc.constantFrom(0, 2.5)),
  shape({ type: 'boolean' }, fc.boolean()),
  shape({ type: ['string', 'null'] }, fc.option(word)),
  shape({ type: ['integer', 'string'] }, fc.oneof(word, fc.nat(4))),
  shape({ anyOf: [{ type: 'integer' }, { type: 'number' }] }, fc.constantFrom(1, 2.5)),
  shape({ const: 'fixed' }, fc.constant('fixed')),
  shape({ type: 'array', items: { enum: ['p', 'q'] }, uniqueItems: true }, fc.shuffledSubarray(['p', 'q'])),
  shape({}, anyValue),
  listed('red', 'green'),
  listed(1, 2, 3),
  listed({ a: 1 }, [2]),
);

const orStray = (values) => fc.oneof({ arbitrary: values, weight: 12 }, { arbitrary: anyValue, weight: 1 });
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, each]) => [key, change(each)]));

function group([parts, required, isClosed]) {
  const requiredKeys = required.filter((key) => key in parts);
  const schema = { type: 'object', properties: mapValues(parts, (part) => part.schema), required: requiredKeys };
  if (isClosed) schema.additionalProperties = false;
  return shape(
    schema,
    fc.record({ ...mapValues(parts, (part) => orStray(part.values)), id: fc.nat(9) }, { requiredKeys }),
  );
}

const open = ({ schema, values }) => shape({ ...schema, additionalProperties: undefined }, values);
const joined = (...all) => fc.tuple(...all).map((objects) => Object.assign({}, ...objects));
const kindIs = (kind) => ({ properties: { kind: { const: kind } }, required: ['kind'] });

/** Two groups of fields, of which the property `kind` picks one, in each of the ways to say so. */
function branched([way, first, second]) {
  const [a, b] = [first, second].map(open);
  const base = { type: 'object', properties: { kind: { enum: ['a', 'b'] } } };
  const oneOf = [{ allOf: [kindIs('a'), a.schema] }, { allOf: [kindIs('b'), b.schema] }];
  const schemas = {
    if: { ...base, if: kindIs('a'), then: a.schema, else: b.schema },
    dependencies: { ...base, dependencies: { kind: { oneOf } } },
    discriminated: { type: 'object', oneOf },
    anyOf: { type: 'object', anyOf: [a.schema, b.schema] },
    oneOf: { oneOf: [a.schema, b.schema] },
  };
  const values = fc.oneof(joined(fc.constant({ kind: 'a' }), a.values), joined(fc.constant({ kind: 'b' }), b.values));
  return shape(schemas[way], values);
}

const { object } = fc.letrec((tie) => ({
  group: fc
    .tuple(
      fc.dictionary(fc.constantFrom(...KEYS), tie('value'), { minKeys: 1, maxKeys: 3, noNullPrototype: true }),
      fc.subarray(KEYS),
      fc.nat(5).map((n) => n === 5),
    )
    .map(group),
  object: fc.oneof(
    tie('group'),
    fc
      .tuple(fc.constantFrom('if', 'dependencies', 'discriminated', 'anyOf', 'oneOf'), tie('group'), tie('group'))
      .map(branched),
  ),
  value: fc.oneof(
    { maxDepth: 2, depthIdentifier: 'value' },
    { arbitrary: leaf, weight: 5 },
    tie('object'),
    tie('value').map(({ schema, values }) =>
      shape({ type: 'array', items: schema }, fc.array(values, { maxLength: 2 })),
    ),
    tie('value').map(({ schema, values }) =>
      shape(
        { type: 'object', additionalProperties: schema },
        fc.dictionary(fc.constantFrom(...KEYS), values, { maxKeys: 2 }),
      ),
    ),
    fc
      .tuple(tie('value'), tie('value'))
      .map(([a, b]) => shape({ anyOf: [a.schema, b.schema] }, fc.oneof(a.values, b.values))),
    fc
      .tuple(leaf, tie('value'))
      .map(([a, b]) =>
        shape({ type: 'array', items: [a.schema, b.schema], minItems: 2 }, fc.tuple(a.values, b.values)),
      ),
  ),
}));

/** A draft 7 schema of an object, and a value for it, as JSON would carry them. */
export const schemasWithValues = object.chain(({ schema, values }) =>
  values.map((value) => JSON.parse(JSON.stringify({ schema, value }))),
);

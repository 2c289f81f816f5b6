// Runs the same rules in Node with Lumeo's engine, Zod and Valibot. Each must give every message as text.
// npm run bench:engine
import assert from 'node:assert/strict';
import * as valibot from 'valibot';
import * as z from 'zod';
// The built module, as for the peers: a TypeScript loader adds work to each closure.
import { createValidator } from '../dist/modules/validation/index.js';
import { median } from './page/averages.js';
import { printTable, withRatio } from './report.js';

const ROUNDS = 9;
const FIELDS_PER_ROUND = 200_000;
const CODE = /^[A-Z]{2}\d{4}$/;

/** The fields of a model take these in turn. */
const KINDS = [
  {
    good: 'Lisbon',
    bad: 'L',
    lumeo: (chain) => chain.notEmpty().length(3, 50),
    zod: () => z.string().min(3).max(50),
    valibot: () => valibot.pipe(valibot.string(), valibot.minLength(3), valibot.maxLength(50)),
  },
  {
    good: 42,
    bad: 7,
    lumeo: (chain) => chain.notNull().inclusiveBetween(18, 120),
    zod: () => z.number().min(18).max(120),
    valibot: () => valibot.pipe(valibot.number(), valibot.minValue(18), valibot.maxValue(120)),
  },
  {
    good: 'AB1234',
    bad: 'ab12',
    lumeo: (chain) => chain.notEmpty().matches(CODE),
    zod: () => z.string().regex(CODE),
    valibot: () => valibot.pipe(valibot.string(), valibot.regex(CODE)),
  },
];

/** Microseconds for one call, through the Standard Schema interface that all three have. */
function timeCalls(schema, model, calls, issueCount) {
  const { validate } = schema['~standard'];
  let messages = 0;
  const start = performance.now();
  for (let call = 0; call < calls; call++) {
    for (const { message } of validate(model).issues ?? []) if (message) messages++;
  }
  const elapsed = performance.now() - start;
  assert.equal(messages, calls * issueCount, `${schema['~standard'].vendor} gave the wrong number of messages.`);
  return (elapsed * 1000) / calls;
}

function compare(fieldCount, isValid) {
  const fields = Array.from({ length: fieldCount }, (_, index) => [`field${index}`, KINDS[index % KINDS.length]]);
  const objectOf = (valueOf) => Object.fromEntries(fields.map(([name, kind]) => [name, valueOf(kind)]));
  const model = objectOf(({ good, bad }) => (isValid ? good : bad));
  const schemas = [
    createValidator((v) => fields.forEach(([name, kind]) => kind.lumeo(v.ruleFor(name)))),
    z.object(objectOf((kind) => kind.zod())),
    valibot.object(objectOf((kind) => kind.valibot())),
  ];
  const calls = FIELDS_PER_ROUND / fieldCount / (isValid ? 1 : 10);
  const rounds = Array.from({ length: ROUNDS }, () =>
    schemas.map((schema) => timeCalls(schema, model, calls, isValid ? 0 : fieldCount)),
  );
  const medians = schemas.map((_, index) => median(rounds.map((round) => round[index])));
  return [
    fieldCount.toLocaleString('en'),
    isValid ? 'all pass' : 'all fail',
    ...medians.map((each) => withRatio(each, medians[1])),
  ];
}

const rows = [10, 100, 1000].flatMap((fieldCount) => [compare(fieldCount, true), compare(fieldCount, false)]);
printTable(['Fields', 'Values', 'Lumeo, µs', 'Zod, µs', 'Valibot, µs'], rows, `Node ${process.versions.node}`);

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import * as v from 'valibot';
import { z } from 'zod';
import { parseSubmission } from '../../src/entries/server.js';
import { annotate, minLength, range } from '../../src/entries/validation.js';

const post = (query, validator, options) => parseSubmission(new URLSearchParams(query), validator, options);
function postJson(model, validator, options) {
  const headers = { 'content-type': 'application/json' };
  const request = new Request('http://localhost/', { method: 'POST', headers, body: JSON.stringify(model) });
  return parseSubmission(request, validator, options);
}
const passed = ({ errors, value }) => (assert.deepEqual(errors, {}), value);

describe('what a value means on the server', () => {
  it('text with a range stays text', async () => {
    class Agent {
      code = '';
    }
    annotate(Agent, { code: [range(1, 999), minLength(3)] });
    assert.equal(passed(await post('code=007', Agent)).code, '007');
  });

  it('one file is a file, and none is no answer', async () => {
    const schema = z.object({ cv: z.file(), photo: z.file().optional() });
    const entries = new FormData();
    entries.set('cv', new File(['Hello'], 'cv.txt'));
    entries.set('photo', new File([], ''));
    const value = passed(await parseSubmission(entries, schema));
    assert.deepEqual([value.cv.name, Object.keys(value)], ['cv.txt', ['cv']]);
  });

  it('an empty Yes or No is unanswered, and an empty field beside a checkbox is no', async () => {
    const schema = z.object({ open: z.boolean().nullable(), box: z.boolean() });
    assert.deepEqual(passed(await post('open=&box=', schema)), { open: null, box: false });
  });

  it('a last row that holds only an unticked box is there in JSON', async () => {
    const schema = z.object({ rows: z.array(z.object({ done: z.boolean() })) });
    const model = { rows: [{ done: true }, { done: false }] };
    assert.deepEqual(passed(await postJson(model, schema)), model);
  });

  it('a day or a moment is a Date where the schema wants one, in JSON too', async () => {
    const schema = v.object({ day: v.date(), moment: v.date() });
    const expected = { day: new Date(Date.UTC(2024, 1, 29)), moment: new Date(Date.UTC(2024, 6, 2, 3, 30)) };
    assert.deepEqual(passed(await post('day=2024-02-29&moment=2024-07-01T23:30-04:00', schema)), expected);
    assert.deepEqual(passed(await postJson(expected, schema)), expected);
  });

  it('a day that does not exist, and a time without its zone, are not guessed', async () => {
    const { errors } = await post(
      'day=2023-02-30&moment=2024-07-01T23:30',
      z.object({ day: z.date(), moment: z.date() }),
    );
    assert.deepEqual(Object.keys(errors), ['day', 'moment']);
  });

  it('text in JSON is not taken for a number', async () => {
    assert.deepEqual(Object.keys((await postJson({ age: '7' }, z.object({ age: z.number() }))).errors), ['age']);
  });

  it('No answers a required Yes or No, but does not tick a required box', async () => {
    const logic = { asked: { requiredIf: 'true' }, box: { requiredIf: 'true' } };
    const schema = z.object({ asked: z.boolean().nullable(), box: z.boolean() });
    assert.deepEqual(Object.keys((await post('asked=false', schema, { logic })).errors), ['box']);
    assert.deepEqual(Object.keys((await post('asked=&box=on', schema, { logic })).errors), ['asked']);
  });
});

describe('the limit on errors', () => {
  const schema = z.object({ rows: z.array(z.object({ qty: z.number().min(1) })) });
  const rowsOf = (count, qtyAt) => ({ rows: Array.from({ length: count }, (_, at) => ({ qty: qtyAt(at) })) });

  it('keeps the first ones, and says that there are more', async () => {
    const { errors } = await postJson(
      rowsOf(5, () => 0),
      schema,
      { limits: { errors: 2 } },
    );
    assert.deepEqual(Object.keys(errors), ['rows[0].qty', 'rows[1].qty', '']);
    assert.match(errors[''][0], /limit of 2 errors/);
  });

  it('lets a large model through, and finds its one error at its own row', async () => {
    assert.equal(
      passed(
        await postJson(
          rowsOf(9000, () => 1),
          schema,
        ),
      ).rows.length,
      9000,
    );
    const { errors } = await postJson(
      rowsOf(9000, (at) => (at === 8765 ? 0 : 1)),
      schema,
    );
    assert.deepEqual(Object.keys(errors), ['rows[8765].qty']);
  });

  it('does not have an async function called more than once', async () => {
    let calls = 0;
    passed(
      await postJson(
        rowsOf(9000, () => 1),
        async () => void calls++,
      ),
    );
    assert.equal(calls, 1);
  });

  it('counts the blanks that a schema refuses at first', async () => {
    const note = z.string().refine(Boolean).optional();
    const model = { rows: Array.from({ length: 9000 }, () => ({ note: '' })) };
    const notes = z.object({ rows: z.array(z.object({ note })) });
    assert.match((await postJson(model, notes)).errors[''][0], /limit of 5,000 errors/);
    passed(await postJson(model, notes, { limits: { errors: 10_000 } }));
  });
});

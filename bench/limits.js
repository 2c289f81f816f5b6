// Times the refusal of input past each limit, and how the cost below the limits grows with the input.
// npm run bench:limits
import assert from 'node:assert/strict';
import { parseSubmission } from '../src/entries/server.js';
import { FORM, JSON_TYPE, many, MULTIPART, OVERSIZED, part, replying } from '../test/trust/oversized.ts';
import { jsonRows, postedRows, WIDE, WIDE_VALIDATORS } from '../test/trust/wide-rows.ts';
import { median } from './page/averages.js';

const ROUNDS = 9;
const WARM_UPS = 5;
const COPIES = 10;
const USUAL_FIELDS = 1000;
const ROW_FIELDS = 50;
/** As many rows as fit the limit on entries. */
const MOST_ROWS = 1950;

/** The processor's time, so that other work on the machine does not count. */
async function millisecondsOf(run) {
  globalThis.gc();
  const before = process.cpuUsage();
  await run();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

async function medianOf(rounds, measure) {
  const figures = [];
  while (figures.length < rounds) figures.push(await measure());
  return median(figures);
}

/** What is freed when the results are dropped. */
async function kilobytesKeptBy(run) {
  const copies = [];
  const heapUsed = () => (globalThis.gc(), globalThis.gc(), process.memoryUsage().heapUsed);
  while (copies.length < COPIES) copies.push(await run());
  const holding = heapUsed();
  copies.length = 0;
  return (holding - heapUsed()) / COPIES / 1000;
}

function parsing(body, type, validator = () => ({})) {
  const request = new Request('http://localhost/', { method: 'POST', body, headers: { 'content-type': type } });
  return () => parseSubmission(request, validator);
}

const pathOf = (row) => `items[${row}].name`;
const GROWING = {
  'URL-encoded': (rows) =>
    parsing(
      many(rows, (row) => `${pathOf(row)}=Zo%C3%AB+${row}`, '&'),
      FORM,
    ),
  multipart: (rows) => parsing(`${many(rows, (row) => part(pathOf(row)))}--X--`, MULTIPART),
  JSON: (rows) => parsing(`{"items":[${many(rows, (row) => `{"name":"Name number ${row}"}`, ',')}]}`, JSON_TYPE),
  'a reply with an error for each field': (rows) => {
    const errors = many(rows, (row) => `{"pointer":"#/items/${row}/name","detail":"Row ${row} is wrong."}`, ',');
    return replying(
      `{"errors":[${errors}]}`,
      422,
      Array.from({ length: rows }, (_, row) => pathOf(row)),
    );
  },
};
for (const [name, validator] of Object.entries(WIDE_VALIDATORS)) {
  GROWING[`valid rows, with ${name}`] = (fields) => parsing(...postedRows(fields / ROW_FIELDS, 'xy'), validator);
  GROWING[`wrong rows, with ${name}`] = (fields) => parsing(...postedRows(fields / ROW_FIELDS, 'x'), validator);
}

const refusals = {};
for (const [name, prepare, words] of [...OVERSIZED, ...WIDE]) {
  assert.match(`${await prepare()()}`, words);
  refusals[name] = { ms: Math.round(await medianOf(3, () => millisecondsOf(prepare()))) };
}
console.table(refusals);

const largest = {};
for (const [name, validator] of Object.entries(WIDE_VALIDATORS)) {
  largest[name] = {};
  for (const [column, rowsOf] of Object.entries({ 'ms, URL-encoded': postedRows, 'ms, JSON': jsonRows })) {
    const prepare = () => parsing(...rowsOf(MOST_ROWS, 'xy'), validator);
    assert.ok((await prepare()()).isValid);
    largest[name][column] = Math.round(await medianOf(3, () => millisecondsOf(prepare())));
  }
}
console.table(largest);

const growth = {};
for (const [name, prepare] of Object.entries(GROWING)) {
  for (let round = 0; round < WARM_UPS; round++) await prepare(USUAL_FIELDS * 10)();
  // The two sizes take turns, so that a slow spell of the machine falls on both.
  const [usualTimes, largeTimes] = [[], []];
  while (usualTimes.length < ROUNDS) {
    usualTimes.push(await millisecondsOf(prepare(USUAL_FIELDS)));
    largeTimes.push(await millisecondsOf(prepare(USUAL_FIELDS * 10)));
  }
  const ms = [median(usualTimes), median(largeTimes)];
  const kB = [];
  for (const rows of [USUAL_FIELDS, USUAL_FIELDS * 10]) kB.push(await kilobytesKeptBy(() => prepare(rows)()));
  const row = ([usual, large]) => `${usual.toFixed(1)}, ${large.toFixed(1)} (${(large / usual).toFixed(1)}x)`;
  growth[name] = { 'ms at 1,000 and 10,000 fields': row(ms), 'kB kept': row(kB) };
}
console.table(growth);

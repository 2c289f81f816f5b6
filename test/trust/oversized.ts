// The costliest inputs that we know of for each limit, with the words that must refuse them.
import { z } from 'zod';
import { readDefinition } from '../../src/generator/plan/definition.js';
import { parseDefinition } from '../../src/generator/plan/load-definition.js';
import { readReply, toReply } from '../../src/replies/read-reply.js';
import { parseSubmission } from '../../src/entries/server.js';
import { createValidator, fromJsonSchema } from '../../src/entries/validation.js';
import { wordFinding } from '../../src/messages/finding.js';

export const FORM = 'application/x-www-form-urlencoded';
export const JSON_TYPE = 'application/json';
export const MULTIPART = 'multipart/form-data; boundary=X';

export const many = (count, make, between = '') => Array.from({ length: count }, (_, at) => make(at)).join(between);
export const part = (name, more = '') => `--X\r\nContent-Disposition: form-data; name="${name}"${more}\r\n\r\nx\r\n`;
const endless = (size) => new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(size).fill(32)) });

const formats = createValidator((v) => {
  v.ruleFor('a').base64().creditCard().phone().emailAddress().url().precisionScale(5, 2).maximumLength(100);
});

const uniqueRows = fromJsonSchema({ properties: { a: { type: 'array', uniqueItems: true } } });
const anyGroup = z.object({ a: z.any(), name: z.string('Enter a name.') });

/** Gives the function that posts a body, and resolves to the errors. */
export function posting(body, type, validator = () => ({}), limits = {}) {
  const headers = { 'content-type': type };
  const request = new Request('http://localhost/', { method: 'POST', body, headers, duplex: 'half' });
  return async () => Object.values((await parseSubmission(request, validator, { limits })).errors).flat();
}

/** Gives the function that reads a reply, and resolves to the messages. */
export function replying(body, status = 422, paths = ['email']) {
  const response = new Response(body, { status, headers: { 'content-type': JSON_TYPE } });
  return async () =>
    readReply(await toReply(response), paths).findings.map((finding) => wordFinding(finding, { locale: 'en' }));
}

/** Gives the function that reads a schema's text, and resolves to its refusal. */
const defining = (text) => async () => {
  try {
    readDefinition(parseDefinition(text, 'The file'));
    return [];
  } catch (error) {
    return [error.message];
  }
};

const nested = (depth) => `${'{"properties":{"a":'.repeat(depth)}{}${'}}'.repeat(depth)}`;
const properties = (count, last) => `{"properties":{${many(count, (at) => `"k${at}":{},`)}"z":${last}}}`;
const deepDefault = (depth) => `{"default":${'['.repeat(depth)}${']'.repeat(depth)}}`;
const linked = (count, link) =>
  `{"$ref":"#/$defs/0","$defs":{${many(count, (at) => `"${at}":${link(`{"$ref":"#/$defs/${at + 1}"}`)},`)}"${count}":{}}}`;

const [LEVELS, VALUES] = [/depth limit of 32 levels/, /limit of 300000 values/];
const HIGH = '&b[10001]=1';
const [ENTRIES, INDEX, DEPTH] = [/limit of 100,000 entries/, /list index limit of 10,000/, /path depth limit of 32/];

export const OVERSIZED = [
  ['an endless body', () => posting(endless(65_536), FORM), /body size limit of 10,000,000 bytes/],
  [
    'many entries',
    () =>
      posting(
        many(900_000, (at) => `k${at}=1`, '&'),
        FORM,
      ),
    ENTRIES,
  ],
  [
    'many groups',
    () =>
      posting(
        many(100_000, (at) => `k${at}${'.a'.repeat(31)}=1`, '&'),
        FORM,
      ),
    ENTRIES,
  ],
  [
    'many skipped rows',
    () =>
      posting(
        many(500_000, (at) => `k${at}[10000]=1`, '&'),
        FORM,
      ),
    ENTRIES,
  ],
  ['many files', () => posting(`${part('a', '; filename="a"').repeat(130_000)}--X--`, MULTIPART), ENTRIES],
  ['many files in one list', () => posting(`${part('a', '; filename="a"').repeat(99_000)}--X--`, MULTIPART), INDEX],
  ['many JSON objects', () => posting(`{"a":[${'{},'.repeat(3_000_000)}{}]}`, JSON_TYPE), ENTRIES],
  ['deep JSON', () => posting(`{"a":${'['.repeat(4_900_000)}${']'.repeat(4_900_000)}}`, JSON_TYPE), DEPTH],
  ['a deep name', () => posting(`a${'[a]'.repeat(32)}=1`, FORM), DEPTH],
  ['a high index', () => posting('a[99999999]=1', FORM), INDEX],
  ['a high index after escapes', () => posting(`a=${'%41'.repeat(3_300_000)}${HIGH}`, FORM), INDEX],
  ['a high index after line ends', () => posting(`a=${'\r'.repeat(9_900_000)}${HIGH}`, FORM), INDEX],
  ['a long name', () => posting(`${'a.'.repeat(4_900_000)}=1`, FORM), /name length limit of 1,000/],
  ['a long name of escapes', () => posting(`${part('%22'.repeat(3_300_000))}--X--`, MULTIPART), /name length limit/],
  [
    'a long value under format rules',
    () => posting(`{"a":"${'1 +'.repeat(3_300_000)}"}`, JSON_TYPE, formats),
    /100 char/,
  ],
  [
    'a long number under format rules',
    () => posting(`{"a":"x${'1'.repeat(9_900_000)}"}`, JSON_TYPE, formats),
    /100 char/,
  ],
  [
    'many rows that must be unique',
    () => posting(`{"a":[${many(10_000, (at) => `{"id":${at}}`, ',')}]}`, JSON_TYPE, uniqueRows),
    ENTRIES,
  ],
  [
    'many blanks deep in a group',
    () =>
      posting(
        `{"a":${'{"group":'.repeat(30)}{${many(99_000, (at) => `"k${at}":""`, ',')}}${'}'.repeat(31)}`,
        JSON_TYPE,
        anyGroup,
      ),
    /Enter a name/,
  ],
  ['an endless reply', () => replying(endless(65_536)), /5 MB limit/],
  ['a reply of many objects', () => replying(`[${'{},'.repeat(1_600_000)}{}]`), ENTRIES],
  ['a reply of many messages', () => replying(`{"errors":{${many(300_000, (at) => `"k${at}":"m"`, ',')}}}`), ENTRIES],
  ['a 200 with many errors', () => replying(`{"errors":[${'0,'.repeat(2_400_000)}0]}`, 200), ENTRIES],
  ['a deep reply', () => replying(`${'['.repeat(2_400_000)}${']'.repeat(2_400_000)}`), /70 levels/],
  ['a schema of many properties', () => defining(properties(800_000, '{}')), VALUES],
  ['a schema of many nested lists', () => defining(deepDefault(4_900_000)), VALUES],
  ['a deep schema', () => defining(nested(149_000)), LEVELS],
  ['a deep schema after many properties', () => defining(properties(149_000, nested(33))), LEVELS],
  ['a deep default', () => defining(deepDefault(299_000)), LEVELS],
  ['a long chain of $refs', () => defining(linked(149_000, (next) => next)), LEVELS],
  ['a schema that doubles', () => defining(linked(15, (next) => `{"allOf":[${next},${next}]}`)), /2000 schemas/],
];

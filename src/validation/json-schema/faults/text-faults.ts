// Faults of `format` and `pattern`. An example says more than either could.
import type { CatalogueKey } from '../catalogue-finding.js';
import { checkJson } from '../check-value.js';
import { isPrimitive } from '../keywords.js';
import { faultOf, type Failure, type Fault } from './fault.js';
import { flatsAt, type Visit } from './visit.js';

/** These messages have an example of their own, or need none. */
const MESSAGE_OF_FORMAT: Record<string, CatalogueKey | undefined> = {
  email: 'email',
  'idn-email': 'email',
  uri: 'url',
  iri: 'url',
  byte: 'base64',
};

const EXAMPLE_OF_DATE_FORMAT: Record<string, string | undefined> = {
  date: '2030-12-31',
  'date-time': '2030-12-31T14:30:00Z',
  'time-local': '14:30:00',
};

const EXAMPLE_OF_FORMAT: Record<string, string | undefined> = {
  duration: 'P1DT12H',
  hostname: 'example.com',
  'idn-hostname': 'example.com',
  ipv4: '192.0.2.1',
  ipv6: '2001:db8::1',
  uuid: '123e4567-e89b-42d3-a456-426614174000',
  'uri-reference': '/help/contact',
  'iri-reference': '/help/contact',
  'uri-template': '/users/{id}',
  'json-pointer': '/items/0',
  'json-pointer-uri-fragment': '#/items/0',
  'relative-json-pointer': '1/name',
  regex: '^[a-z]+$',
};

function authorsExample(visit: Visit): string | undefined {
  const examples = flatsAt(visit).flatMap(({ examples, example }) => [examples, example].flat());
  return examples.find((example) => isPrimitive(example) && (example ?? '') !== '')?.toString();
}

function exampleFault(failure: Failure, builtInExample?: string): Fault {
  const example = authorsExample(failure.visit) ?? builtInExample;
  return faultOf(failure, example ? 'likeExample' : 'pattern', { example });
}

export function formatFault(failure: Failure): Fault {
  const format = failure.visit.schema.format!;
  const key = MESSAGE_OF_FORMAT[format];
  if (key) return faultOf(failure, key);
  const example = EXAMPLE_OF_DATE_FORMAT[format];
  if (example) return faultOf(failure, 'dateLike', { example: authorsExample(failure.visit) ?? example });
  return exampleFault(failure, EXAMPLE_OF_FORMAT[format]);
}

export function patternFault(failure: Failure): Fault {
  const { schema, value } = failure.visit;
  // Libraries write a format's pattern beside it, and the format has the better message.
  return checkJson(value, { format: schema.format })?.length ? formatFault(failure) : exampleFault(failure);
}

import { childOf, type Model } from '../../model/access.js';
import { parsePath } from '../../model/path.js';
import type { Finding } from '../../messages/finding.js';
import type { Verdict } from '../session.js';
import { jsonFindings } from './findings.js';
import type { Schema } from './schema.js';

/** With one of these at the top, a property's verdict may depend on the others. */
const CROSS_RULE = /^(\w+Of|not|if|enum|const|propertyNames|(min|max|pattern|unevaluated)Properties)$/;

const topKey = (path: string): string => `${parsePath(path)[0] ?? ''}`;

/** Checks a model against a JSON Schema. Where the schema allows, an edit costs only its own top-level property. */
export class JsonRules {
  readonly #schema: Schema;
  readonly #isHandWritten: (path: string) => boolean;
  #isSeparable: boolean;
  /** The top-level keys that have findings. */
  readonly #faulty = new Set<string>();

  constructor(schema: Schema, isHandWritten: (path: string) => boolean) {
    this.#schema = schema;
    this.#isHandWritten = isHandWritten;
    this.#isSeparable = !Object.keys(schema).some((keyword) => CROSS_RULE.test(keyword));
  }

  /** The schema and the model cut down to the one property that changed, if that can be checked alone. */
  narrow(model: Model, changed?: readonly string[]): { key: string; schema: Schema; model: Model } | undefined {
    const key = changed?.length === 1 ? topKey(changed[0]) : '';
    const { properties = {}, required } = this.#schema;
    if (!key || !this.#isSeparable || !Object.hasOwn(properties, key)) return undefined;
    const schema = { properties: { [key]: properties[key] }, required: required?.includes(key) ? [key] : [] };
    return { key, schema, model: { [key]: childOf(model, key) } };
  }

  /** A verdict for each top-level key that has findings or has just lost them. */
  check(value: unknown, stays: (finding: Finding) => boolean, only?: { key: string; schema: Schema }): Verdict[] {
    const before = only ? [only.key] : [...this.#faulty];
    const groups = new Map(before.map((key): [string, Finding[]] => [key, []]));
    for (const finding of jsonFindings(only?.schema ?? this.#schema, value, this.#isHandWritten).filter(stays)) {
      const key = only?.key ?? topKey(finding.path);
      // Only a check of the whole could take back a finding about the whole.
      if (!key) this.#isSeparable = false;
      if (!groups.get(key)?.push(finding)) groups.set(key, [finding]);
    }
    return [...groups].map(([key, findings]) => {
      this.#faulty[findings.length ? 'add' : 'delete'](key);
      return { key: `#${key}`, path: '', findings };
    });
  }
}

import type { Finding } from '../../messages/finding.js';
import { childOf, type Model } from '../../model/access.js';
import { parsePath } from '../../model/path.js';
import type { Verdict } from '../session.js';
import type { FormFacts } from './coercion/coerced.js';
import { findingsFor } from './findings.js';
import type { Schema } from './schema.js';

/** With one of these at the top of a schema, whether a property passes may depend on the other properties. */
const CROSS_PROPERTY_KEYWORD =
  /^(allOf|anyOf|oneOf|not|if|enum|const|propertyNames|(min|max|pattern|unevaluated)Properties)$/;

const topLevelKey = (path: string): string => `${parsePath(path)[0] ?? ''}`;

/** A schema and a model that are cut down to one top-level property. */
export interface SingleProperty {
  key: string;
  schema: Schema;
  model: Model;
}

/** Checks a model against a JSON Schema. Where the schema allows, an edit checks only its own top-level property. */
export class IncrementalCheck {
  readonly #schema: Schema;
  readonly #allowsExtra: (path: string) => boolean;
  #arePropertiesIndependent: boolean;
  readonly #keysWithFindings = new Set<string>();

  /** `allowsExtra` is as for `findingsFor`. */
  constructor(schema: Schema, allowsExtra: (path: string) => boolean) {
    this.#schema = schema;
    this.#allowsExtra = allowsExtra;
    this.#arePropertiesIndependent = !Object.keys(schema).some((keyword) => CROSS_PROPERTY_KEYWORD.test(keyword));
  }

  /** Gives the one property that changed, if it can be checked alone. */
  narrow(model: Model, changed?: readonly string[]): SingleProperty | undefined {
    if (!changed?.length || !this.#arePropertiesIndependent) return undefined;
    const key = topLevelKey(changed[0]);
    const { properties = {}, required, errorMessage } = this.#schema;
    if (!key || !Object.hasOwn(properties, key) || changed.some((path) => topLevelKey(path) !== key)) return undefined;
    const schema = {
      properties: { [key]: properties[key] },
      required: required?.includes(key) ? [key] : [],
      errorMessage,
    };
    return { key, schema, model: { [key]: childOf(model, key) } };
  }

  /** Gives a verdict for each top-level key that has findings or has just lost them. `keep` filters the findings. */
  check(
    value: unknown,
    keep: (finding: Finding) => boolean,
    only?: SingleProperty,
    chosenAt?: FormFacts['chosenAt'],
  ): Verdict[] {
    const findingsByKey = new Map<string, Finding[]>();
    for (const key of only ? [only.key] : this.#keysWithFindings) findingsByKey.set(key, []);

    for (const finding of findingsFor(only?.schema ?? this.#schema, value, this.#allowsExtra, chosenAt).filter(keep)) {
      const key = only?.key ?? topLevelKey(finding.path);
      // A finding about the whole model can only be cleared by a check of the whole model.
      if (!key) this.#arePropertiesIndependent = false;
      if (!findingsByKey.has(key)) findingsByKey.set(key, []);
      findingsByKey.get(key)!.push(finding);
    }

    const verdicts: Verdict[] = [];
    for (const [key, findings] of findingsByKey) {
      if (findings.length) this.#keysWithFindings.add(key);
      else this.#keysWithFindings.delete(key);
      verdicts.push({ key: `#${key}`, path: '', findings });
    }
    return verdicts;
  }
}

import type { Finding } from '../../messages/finding.js';
import type { Model } from '../../model/access.js';
import { toSchemaTypes, type ValueSource } from '../conversion/to-schema-types.js';
import type { Session, SessionOptions, Verdict } from '../session.js';
import type { Shape } from '../shapes/shape.js';
import { coerce } from './coercion/coerce.js';
import type { RequiredField } from './coercion/coerced.js';
import { RequiredFields, requiredFindings } from './coercion/required-fields.js';
import { findingsFor } from './findings.js';
import type { Schema } from './schema.js';

/** Checks the values of a hand-written form, or of a post, as a generated form checks its own. */
export class JsonSchemaSession implements Session {
  readonly shapes: Shape[];
  output?: unknown;
  readonly #schema: Schema;
  readonly #source: ValueSource;
  readonly #isOut?: (path: string) => boolean;
  readonly #required = new RequiredFields();

  /** `isOut` tells which paths are out of the form, or lie in one that is. Nothing is said about those. */
  constructor(schema: Schema, shapes: Shape[], source: ValueSource, isOut?: (path: string) => boolean) {
    this.#schema = schema;
    this.shapes = shapes;
    this.#source = source;
    this.#isOut = isOut;
  }

  requires(path: string): boolean {
    return this.#required.has(path);
  }

  update(model: Model, _options?: SessionOptions, changed?: readonly string[]): Verdict[] {
    const required = this.#required;
    const { findings, requiredFields } = this.#check(model);
    required.replace('', requiredFields);
    return [{ key: '', path: '', findings }, ...(changed ? required.changedVerdicts() : required.allVerdicts())];
  }

  runOnce(model: Model): Finding[] {
    const { findings, requiredFields } = this.#check(model);
    return [...findings, ...requiredFields.flatMap(requiredFindings)];
  }

  /** The findings leave out the required fields that are blank, as each of those has an error of its own. */
  #check(model: Model): { findings: Finding[]; requiredFields: RequiredField[] } {
    const typed = toSchemaTypes(model, this.shapes, this.#source);
    // A control is there whether it is answered or not, but a blank in data was put there on purpose, as if loaded.
    const isData = this.#source === 'data';
    const options = { path: '', loaded: isData ? typed : undefined, target: isData ? 'data' : 'validator' } as const;
    const { value, requiredFields: all } = coerce(this.#schema, typed, options);
    const requiredFields = this.#inForm(all);
    const blanks = new Set(requiredFields.filter(({ error }) => error).map(({ path }) => path));
    const findings = this.#inForm(findingsFor(this.#schema, value, () => false)).filter(
      ({ path }) => !blanks.has(path),
    );
    this.output = findings.length || blanks.size ? undefined : value;
    return { findings, requiredFields };
  }

  #inForm<Item extends { path: string }>(items: Item[]): Item[] {
    const isOut = this.#isOut;
    return isOut ? items.filter(({ path }) => !isOut(path)) : items;
  }
}

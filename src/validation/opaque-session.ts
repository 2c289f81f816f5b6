import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Model } from '../model/access.js';
import { clone, isEqual } from '../model/compare.js';
import { isWithin } from '../model/path.js';
import type { Finding } from '../messages/finding.js';
import { runSchema, type SchemaOutcome } from './conversion/run-schema.js';
import type { ValueSource } from './conversion/to-schema-types.js';
import { readFindings } from './read-findings.js';
import { registry } from './registry.js';
import type { Session, SessionOptions, Verdict } from './session.js';
import { schemaShapes } from './shapes/schema-shapes.js';
import type { ValidatorObject } from './validator.js';

type Check = (...parameters: never[]) => unknown;

/**
 * A session with a function, an object or another library's schema. There is no telling which values such a validator
 * reads, so every edit runs all of it, unless it has a `validateField` method.
 */
export function opaqueSession(given: unknown, source: ValueSource = 'data'): Session {
  const validator = given as ValidatorObject & Partial<StandardSchemaV1>;
  const schema = validator['~standard'];
  if (schema && !schema.validate) {
    throw new TypeError(
      `This ${schema.vendor} schema only describes values. Give it to fromJsonSchema() to check them.`,
    );
  }
  const check: Check = schema?.validate ?? validator.validate ?? validator;
  // A class with annotations never gets here, as the rule engine takes it.
  if (typeof check !== 'function' || /^class\b/.test(`${check}`)) {
    const name = (given as Check).name ?? JSON.stringify(given);
    throw new TypeError(`${name} is no validator. Give a function, { validate }, a schema or an annotated class.`);
  }
  const shapes = schema && schemaShapes(validator);
  const checkField = !schema && validator.validateField;
  /** The functions that have been seen to return a promise. */
  const knownAsync = new Set<Check>();
  let latestInput: { model: Model; options: SessionOptions } | undefined;
  let modelVerdict: Verdict = { key: '', path: '', findings: [] };

  /** Calls a sync function now, and makes a job of an async one. `read` turns what it returns into findings. */
  function verdictOf(path: string, run: Check, inputs: unknown[], read: (result: unknown) => Finding[]): Verdict {
    const { options } = latestInput!;
    function call(signal: AbortSignal): unknown {
      if (schema) return runSchema(schema, shapes!, inputs[0], source);
      const context = { services: registry.services, ...options, signal };
      return run.apply(validator, [...inputs, context] as never[]);
    }

    // Whether an ordinary function is async shows only when it is called. The job then takes over that first call.
    const firstCallController = new AbortController();
    let firstResult: Promise<unknown> | undefined;
    if (!knownAsync.has(run) && run.constructor.name !== 'AsyncFunction') {
      firstResult = call(firstCallController.signal) as Promise<unknown> | undefined;
      if (typeof firstResult?.then !== 'function') return { key: path, path, findings: read(firstResult) };
      knownAsync.add(run);
      // The form may never run the job, and then a rejection would be reported as unhandled.
      firstResult.then(undefined, () => {});
    }
    async function job(signal: AbortSignal): Promise<Finding[]> {
      const result = firstResult ?? call(signal);
      firstResult = undefined;
      signal.addEventListener('abort', () => firstCallController.abort());
      return read(await result);
    }
    return { key: path, path, findings: [], job, started: !!firstResult };
  }

  const session: Session = {
    shapes,
    update(model, options, changed) {
      // Returning the same job tells the form to keep its run or its result.
      if (modelVerdict.job && isEqual(latestInput, { model, options })) return [modelVerdict];
      const input = { model: clone(model), options };
      latestInput = input;
      session.output = undefined;

      if (changed && checkField) {
        const findings = modelVerdict.findings.filter(({ path }) => !changed.some((edited) => isWithin(path, edited)));
        modelVerdict = { key: '', path: '', findings };
        const fieldVerdicts = changed.map((path) =>
          verdictOf(path, checkField, [input.model, path], (result) => readFindings({ [path]: result })),
        );
        return [modelVerdict, ...fieldVerdicts];
      }

      modelVerdict = verdictOf('', check, [input.model], (result) => {
        const { findings, output }: SchemaOutcome = schema
          ? (result as SchemaOutcome)
          : { findings: readFindings(result) };
        // A late result for an earlier model is not remembered.
        if (input === latestInput) {
          modelVerdict = { ...modelVerdict, findings };
          session.output = output;
        }
        return findings;
      });
      return [modelVerdict];
    },
  };
  return session;
}

import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Model } from '../model/access.js';
import { clone, isEqual } from '../model/compare.js';
import { isWithin, toPath } from '../model/path.js';
import type { Finding } from '../messages/finding.js';
import { readFindings } from './read-findings.js';
import { registry } from './registry.js';
import type { Session, SessionOptions, Verdict } from './session.js';
import type { ValidatorObject } from './validator.js';

type Check = (...parameters: never[]) => unknown;

/** A session with a function, an object or a schema. What it reads is unknown, so it is one unit. */
export function opaqueSession(given: unknown): Session {
  const validator = given as ValidatorObject & Partial<StandardSchemaV1>;
  const schema = validator['~standard'];
  const check: Check = schema?.validate ?? validator.validate ?? validator;
  if (typeof check !== 'function' || /^class\b/.test(`${check}`)) {
    const name = (given as Check).name ?? JSON.stringify(given);
    throw new TypeError(`${name} is no validator. Give a function, { validate }, a schema or an annotated class.`);
  }
  const checkField = !schema && validator.validateField;
  const slow = new Set<Check>();
  let asked: [Model, SessionOptions] | undefined;
  let whole: Verdict = { key: '', path: '', findings: [] };

  function verdict(path: string, run: Check, inputs: unknown[], read: (answer: unknown) => Finding[]): Verdict {
    const options = asked![1];
    const ask = (signal: AbortSignal): unknown =>
      schema
        ? schema.validate(inputs[0])
        : run.apply(validator, [...inputs, { services: registry.services, ...options, signal }] as never[]);
    const controller = new AbortController();
    let first: Promise<unknown> | undefined;
    if (!slow.has(run) && run.constructor.name !== 'AsyncFunction') {
      first = ask(controller.signal) as Promise<unknown> | undefined;
      if (typeof first?.then !== 'function') return { key: path, path, findings: read(first) };
      slow.add(run);
      // The form may never collect it.
      first.then(undefined, () => {});
    }
    async function job(signal: AbortSignal): Promise<Finding[]> {
      const answer = first ?? ask(signal);
      first = undefined;
      signal.addEventListener('abort', () => controller.abort());
      return read(await answer);
    }
    return { key: path, path, findings: [], job, started: !!first };
  }

  const session: Session = {
    update(model, options, changed) {
      if (whole.job && isEqual(asked, [model, options])) return [whole];
      const copy = clone(model);
      const question = (asked = [copy, options]);
      session.output = undefined;
      if (changed && checkField) {
        const findings = whole.findings.filter(({ path }) => !changed.some((each) => isWithin(path, each)));
        whole = { key: '', path: '', findings };
        const read = (path: string) => (answer: unknown) => readFindings({ [path]: answer });
        return [whole, ...changed.map((path) => verdict(path, checkField, [copy, path], read(path)))];
      }
      whole = verdict('', check, [copy], (answer) => {
        const result = answer as StandardSchemaV1.FailureResult & { value?: unknown };
        const findings = schema ? Array.from(result.issues ?? [], readIssue) : readFindings(answer);
        if (asked === question) {
          whole = { ...whole, findings };
          if (schema && !result.issues) session.output = result.value;
        }
        return findings;
      });
      return [whole];
    },
  };
  return session;
}

function readIssue({ path = [], message }: StandardSchemaV1.Issue): Finding {
  const steps = Array.from(path, (step) => String((step as StandardSchemaV1.PathSegment).key ?? step));
  return { path: toPath(steps.join('.')), message };
}

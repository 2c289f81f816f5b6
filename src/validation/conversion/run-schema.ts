import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Finding } from '../../messages/finding.js';
import { isEqual } from '../../model/compare.js';
import { toPath } from '../../model/path.js';
import { isPromise, whenResolved } from '../engine/promises.js';
import type { Shape } from '../shapes/shape.js';
import { Blanks } from './blanks.js';
import { toSchemaTypes, type ValueSource } from './to-schema-types.js';

/** One blank needs at most five. Rules that tie blanks to each other could ask for ever more. */
const MAX_RUNS = 6;

export interface SchemaOutcome {
  findings: Finding[];
  /** The most that one run found, counting the blanks that it took in another spelling afterwards. */
  mostFindings?: number;
  /** What the schema made of the model, if it found nothing. */
  output?: unknown;
}

type Pending<Result> = Result | Promise<Result>;

function readIssue({ path = [], message }: StandardSchemaV1.Issue): Finding {
  const steps = Array.from(path, (step) => String((step as StandardSchemaV1.PathSegment).key ?? step));
  return { path: toPath(steps.join('.')), message };
}

function ask(schema: StandardSchemaV1.Props, input: unknown): Pending<SchemaOutcome> {
  return whenResolved(schema.validate(input), (answer) => {
    const { issues, value } = answer as Partial<StandardSchemaV1.FailureResult> & { value?: unknown };
    return issues ? { findings: Array.from(issues, readIssue) } : { findings: [], output: value };
  });
}

/** A rule that expects text may throw at `null`. The verdict before then stands. */
function askOr(schema: StandardSchemaV1.Props, input: unknown, before: SchemaOutcome): Pending<SchemaOutcome> {
  const failed = (error: unknown): SchemaOutcome => {
    if (!before.findings.length) throw error;
    return before;
  };
  try {
    const outcome = ask(schema, input);
    return isPromise(outcome) ? (outcome as Promise<SchemaOutcome>).catch(failed) : outcome;
  } catch (error) {
    return failed(error);
  }
}

/** Runs another library's schema on a form's values, converted to what it takes. A sync schema gives no promise. */
export function runSchema(
  schema: StandardSchemaV1.Props,
  shapes: Shape[],
  model: unknown,
  source: ValueSource,
): Pending<SchemaOutcome> {
  const blanks = new Blanks(toSchemaTypes(model, shapes, source), shapes);
  const firstInput = blanks.spell();
  let first: SchemaOutcome | undefined;
  let runs = 0;
  let mostFindings = 0;

  function settle(answer: unknown): Pending<SchemaOutcome> {
    const outcome = answer as SchemaOutcome;
    const { findings, output } = outcome;
    first ??= outcome;
    runs++;
    mostFindings = Math.max(mostFindings, findings.length);
    // No limit applies to an output, as a coerced blank must never pass. Each blank is mended only once.
    const mayChange = findings.length
      ? runs < MAX_RUNS && blanks.noteErrors(findings.map(({ path }) => path))
      : blanks.noteOutput(output);
    if (!mayChange) return { ...outcome, mostFindings };
    const input = blanks.spell();
    return whenResolved(
      isEqual(input, firstInput) ? first : askOr(schema, input, outcome),
      settle,
    ) as Pending<SchemaOutcome>;
  }

  return whenResolved(ask(schema, firstInput), settle) as Pending<SchemaOutcome>;
}

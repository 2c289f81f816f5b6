import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Finding } from '../../messages/finding.js';
import { isEqual } from '../../model/compare.js';
import { toPath } from '../../model/path.js';
import { isPromise, whenResolved } from '../promises.js';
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

/** One run's result, as the schema gives it. */
interface Answer {
  issues?: readonly StandardSchemaV1.Issue[];
  value?: unknown;
}

function keysOf({ path = [] }: StandardSchemaV1.Issue): string[] {
  return Array.from(path, (step) => String((step as StandardSchemaV1.PathSegment).key ?? step));
}

function toFinding(issue: StandardSchemaV1.Issue): Finding {
  return { path: toPath(keysOf(issue).join('.')), message: issue.message };
}

/** A rule that expects text may throw at `null`. The verdict before then stands. */
function askOr(schema: StandardSchemaV1.Props, input: unknown, before: Answer): Pending<Answer> {
  const failed = (error: unknown): Answer => {
    if (!before.issues) throw error;
    return before;
  };
  try {
    const answer = schema.validate(input);
    return isPromise(answer) ? Promise.resolve(answer as Promise<Answer>).catch(failed) : answer;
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
  let first: Answer | undefined;
  let runs = 0;
  let mostFindings = 0;

  function settle(given: unknown): Pending<SchemaOutcome> {
    const answer = given as Answer;
    const issues = Array.from(answer.issues ?? []);
    first ??= answer;
    runs++;
    mostFindings = Math.max(mostFindings, issues.length);
    // No limit applies to an output, as a coerced blank must never pass. Each blank is mended only once.
    const mayChange = answer.issues
      ? runs < MAX_RUNS && blanks.noteErrors(issues.map(keysOf))
      : blanks.noteOutput(answer.value);
    if (!mayChange) {
      return { findings: issues.map(toFinding), output: answer.issues ? undefined : answer.value, mostFindings };
    }
    const input = blanks.spell();
    const next = isEqual(input, firstInput) ? first : askOr(schema, input, answer);
    return whenResolved(next, settle) as Pending<SchemaOutcome>;
  }

  return whenResolved(schema.validate(firstInput), settle) as Pending<SchemaOutcome>;
}

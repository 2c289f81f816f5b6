import type { Finding } from '../../../messages/finding.js';
import { sayForm } from '../../../messages/sections/form.js';
import { sayLogicLimit } from '../../../messages/sections/logic.js';
import { getAt, type Model } from '../../../model/access.js';
import { isBlank } from '../../../model/compare.js';
import type { ValueSource } from '../../conversion/to-schema-types.js';
import { Declarations } from '../../logic/declarations.js';
import type { LogicField } from '../../logic/logic-field.js';
import { planRun } from '../../logic/plan.js';
import { runPlan, type LogicRun } from '../../logic/run-plan.js';
import { TooMuchWork, WorkMeter } from '../../logic/work-meter.js';
import { OPEN_SESSION, type Session, type SessionOptions, type Verdict } from '../../session.js';
import type { Shape } from '../../shapes/shape.js';
import type { JsonSchemaSession } from '../json-schema-session.js';
import type { SchemaLogic } from './schema-logic.js';

const LOGIC_VERDICT = 'logic';

const UNSETTLED: Finding = { path: '', message: ({ locale }) => sayForm('formNotChecked', locale) };
const TOO_MUCH_WORK: Finding = { path: '', message: ({ locale }) => sayLogicLimit('tooMuchWork', locale) };

/** Applies a schema's logic to a copy of the values, and then checks that copy by the rest of the schema. */
export class LogicSession implements Session {
  readonly shapes: Shape[];
  output?: unknown;
  readonly #logic: SchemaLogic;
  readonly #source: ValueSource;
  readonly #rest: JsonSchemaSession;
  #run?: LogicRun & { model: Model };

  constructor(logic: SchemaLogic, source: ValueSource) {
    this.shapes = logic.shapes;
    this.#logic = logic;
    this.#source = source;
    this.#rest = logic.restOfCheck((path) => !!this.#run?.dropped.has(path))[OPEN_SESSION](source);
  }

  requires(path: string): boolean {
    return !!this.#run?.required.has(path) || this.#rest.requires(path);
  }

  update(given: Model, options?: SessionOptions, changed?: readonly string[]): Verdict[] {
    const wasRequired = this.#run?.required ?? [];
    const findings = this.#applyLogic(given);
    if (!this.#run) return [{ key: LOGIC_VERDICT, path: '', findings }];

    const { model, required } = this.#run;
    // The logic may have changed any other value too, so the rest is told that the whole model has changed.
    const verdicts = this.#rest.update(model, options, changed && ['']);
    this.#setOutput(findings);
    // A form asks whether a field is required only when it gets a verdict for that field.
    const marks = [...new Set([...required, ...wasRequired])].map((path) => ({ key: `*${path}`, path, findings: [] }));
    const isSaidTwice = ({ path }: Finding): boolean => this.#rest.requires(path) && this.#isMissing(path);
    const ownFindings = findings.filter((finding) => !isSaidTwice(finding));
    return [{ key: LOGIC_VERDICT, path: '', findings: ownFindings }, ...verdicts, ...marks];
  }

  runOnce(given: Model): Finding[] {
    const findings = this.#applyLogic(given);
    if (!this.#run) return findings;
    const { model, findings: byPath } = this.#run;
    const others = this.#rest.runOnce(model).filter(({ path }) => !(byPath.has(path) && this.#isMissing(path)));
    this.#setOutput(findings);
    return [...findings, ...others];
  }

  /** Gives the logic's own findings. */
  #applyLogic(given: Model): Finding[] {
    const meter = new WorkMeter();
    const runFields = (model: Model, fields: LogicField[]): LogicRun | undefined => {
      const declared = new Declarations(fields, this.shapes, undefined);
      const plan = planRun(fields, () => ({ has: (pattern) => declared.has(pattern) }), meter);
      return plan.cycles.size ? undefined : runPlan(plan, model, declared, meter);
    };
    this.#run = this.output = undefined;
    try {
      this.#run = this.#logic.apply(given, this.#source, meter, runFields);
    } catch (error) {
      if (error instanceof TooMuchWork) return [TOO_MUCH_WORK];
      throw error;
    }
    return this.#run ? [...this.#run.findings.values()] : [UNSETTLED];
  }

  /** Whether the logic requires a field that is blank. If the schema requires it too, one error is enough. */
  #isMissing(path: string): boolean {
    const { model, required } = this.#run!;
    const value = getAt(model, path);
    return required.has(path) && !Array.isArray(value) && isBlank(value);
  }

  #setOutput(logicFindings: Finding[]): void {
    this.output = logicFindings.length ? undefined : this.#run!.dropped.removeFrom(this.#rest.output);
  }
}

import { sayForm } from '../../messages/sections/form.js';
import { isError, type Finding } from '../../messages/finding.js';
import type { Job, Verdict } from '../session.js';
import { answer, evaluate, type Question, type Walk } from './evaluate.js';
import { runChains } from './run-once.js';
import type { ReadIndex } from './dependency-index.js';
import { Reader, type Inputs } from './read-tracker.js';
import { pathOf, Site, type Unit } from './chain-context.js';
import { nameOf } from './to-finding.js';

/** A unit's async rules, for as long as nothing they read changes. */
interface Inquiry {
  site: Site;
  questions: Question[];
  job: Job;
  /** What its latest run has read. */
  reader: Reader;
  /** The answer of its latest run, kept only where dependents wait for it. */
  found?: Finding[];
}

/** A unit in a running session: what it last found, what it read, and the units that follow from it. */
export class LiveUnit {
  unit: Unit;
  readonly path: string;
  readonly depth: number;
  inner: LiveUnit[] = [];
  demandsAnswer = false;
  /** The revision of the inputs at which it last ran or was retired. */
  revision = 0;
  readonly #inputs: Inputs;
  readonly #index: ReadIndex<LiveUnit>;
  #reader: Reader | undefined;
  #inquiry: Inquiry | undefined;
  #jobKey: object | undefined;

  constructor(unit: Unit, depth: number, inputs: Inputs, index: ReadIndex<LiveUnit>) {
    this.unit = unit;
    this.path = pathOf(unit);
    this.depth = depth;
    this.#inputs = inputs;
    this.#index = index;
  }

  /** Adds its verdicts to `verdicts`, and gives the units that now follow from it. */
  run(verdicts: Verdict[]): Unit[] {
    const { path, unit } = this;
    const findings: Finding[] = [];
    const following: Unit[] = [];
    const before = this.#inquiry;
    this.#reset();
    const source = (this.#reader = this.#read());
    const walk: Walk = {
      source,
      findings,
      visit: (chain, scope, index) => void following.push({ chain, scope, index }),
      demandAnswer: () => void (this.demandsAnswer = true),
      defer: (site, questions) => {
        const { found } = this.#inquire(site, questions, before);
        if (found && !found.some(isError)) for (const chain of site.chain.dependents) walk.visit(chain, site.scope);
        findings.push(...(found ?? []));
      },
    };
    try {
      evaluate(walk, unit.chain, unit.scope, unit.index);
    } catch (error) {
      console.error(`Lumeo could not check ${path || 'the form'}.`, error);
      findings.push(notChecked(path, unit.chain.name));
    }
    verdicts.push({ key: this, path, findings });
    this.#reportInquiry(before, verdicts);
    return following;
  }

  /** Adds verdicts that withdraw all that it has found. */
  retire(verdicts: Verdict[]): void {
    const before = this.#inquiry;
    this.#reset();
    verdicts.push({ key: this, path: this.path, findings: [] });
    this.#reportInquiry(before, verdicts);
  }

  #reset(): void {
    if (this.#reader !== this.#inquiry?.reader) this.#index.forget(this.#reader);
    this.#inquiry = undefined;
    this.revision = this.#inputs.revision;
    this.demandsAnswer = false;
  }

  #read(): Reader {
    const reader = new Reader(this.#inputs);
    this.#index.watch(reader, this);
    return reader;
  }

  /** The job has a verdict of its own, so that its answer leaves the warnings of the sync rules standing. */
  #reportInquiry(before: Inquiry | undefined, verdicts: Verdict[]): void {
    const now = this.#inquiry;
    if (before !== now) this.#index.forget(before?.reader);
    if (!before && !now) return;
    const job = now?.found ? undefined : now?.job;
    verdicts.push({ key: (this.#jobKey ??= {}), path: this.path, findings: [], job, started: !!now && isAsked(now) });
  }

  #inquire(site: Site, questions: Question[], before: Inquiry | undefined): Inquiry {
    const isSame =
      before?.questions.length === questions.length &&
      before.questions.every(({ rule }, place) => rule === questions[place].rule) &&
      before.site.chain.dependents.length === site.chain.dependents.length &&
      before.reader.isCurrent();
    if (isSame) return (this.#inquiry = Object.assign(before, { site }));
    // A question that has been asked already goes on reading through the reader that it was given.
    const reader = isAsked({ questions }) ? this.#reader! : this.#read();
    // Whatever else the rules turn out to read, they are about this value.
    void new Site(site.chain, site.scope, site.index, reader).value;
    const inquiry: Inquiry = { site, questions, reader, job: (signal) => this.#ask(inquiry, signal) };
    return (this.#inquiry = inquiry);
  }

  async #ask(inquiry: Inquiry, signal: AbortSignal): Promise<Finding[]> {
    const { chain, scope, index } = inquiry.site;
    if (!isAsked(inquiry)) {
      if (inquiry.reader !== this.#reader) this.#index.forget(inquiry.reader);
      inquiry.reader = inquiry === this.#inquiry ? this.#read() : new Reader(this.#inputs);
    }
    inquiry.reader.abortWith(signal);
    const found = await answer(new Site(chain, scope, index, inquiry.reader), inquiry.questions);
    signal.throwIfAborted();
    if (!chain.dependents.length || found.some(isError)) return found;
    // An edit to what the dependents read runs this unit again, and they then become units of their own.
    inquiry.found = found;
    this.#reader!.abortWith(signal);
    return [...found, ...(await runChains(chain.dependents, scope, this.#reader!))];
  }
}

function isAsked({ questions }: Pick<Inquiry, 'questions'>): boolean {
  return questions.some(({ asked }) => asked);
}

function notChecked(path: string, name: string | undefined): Finding {
  return {
    path,
    code: 'notChecked',
    message: (wording) =>
      sayForm(path ? 'notChecked' : 'formNotChecked', wording.locale, { label: nameOf(path, name, wording) }),
  };
}

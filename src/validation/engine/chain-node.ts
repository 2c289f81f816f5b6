import { isError, type Finding } from '../../messages/finding.js';
import { sayFeature } from '../../messages/sections/features.js';
import { sayForm } from '../../messages/sections/form.js';
import type { Verdict } from '../session.js';
import { canReuse, hasStarted, type AsyncCheck } from './async-check.js';
import { ChainContext, pathOf, type BoundChain } from './chain-context.js';
import type { DependencyIndex } from './dependency-index.js';
import { evaluate, runPendingRules, type ChainVisitor, type PendingRule } from './evaluate.js';
import { ReadTracker, type SessionInputs } from './read-tracker.js';
import { runChains } from './run-once.js';
import { labelFor } from './to-finding.js';

/** One chain for one path in a form. It remembers what its rules read, its async check, and the chains it leads to. */
export class ChainNode {
  bound: BoundChain;
  readonly path: string;
  readonly depth: number;
  /** The chains of its items and nested validators, and its dependents. */
  children: ChainNode[] = [];
  isRequired = false;
  /** The revision of the inputs at which it last ran or was removed. */
  revision = 0;
  readonly #inputs: SessionInputs;
  readonly #dependencies: DependencyIndex<ChainNode>;
  /** What the sync rules read in the latest run. */
  #tracker: ReadTracker | undefined;
  #asyncCheck: AsyncCheck | undefined;
  #asyncVerdictKey: object | undefined;

  constructor(bound: BoundChain, depth: number, inputs: SessionInputs, dependencies: DependencyIndex<ChainNode>) {
    this.bound = bound;
    this.path = pathOf(bound);
    this.depth = depth;
    this.#inputs = inputs;
    this.#dependencies = dependencies;
  }

  /** Runs the sync rules and adds the verdicts to `verdicts`. Returns the chains that should now be its children. */
  run(verdicts: Verdict[]): BoundChain[] {
    const { path, bound } = this;
    const findings: Finding[] = [];
    const children: BoundChain[] = [];
    const previousCheck = this.#asyncCheck;
    this.#reset();
    this.#tracker = this.#startTracking();
    const visitor: ChainVisitor = {
      access: this.#tracker,
      findings,
      visit: (chain, scope, index) => {
        children.push({ chain, scope, index });
      },
      markRequired: () => {
        this.isRequired = true;
      },
      defer: (context, pending) => {
        this.#asyncCheck = this.#asyncCheckFor(context, pending, previousCheck);
        const found = this.#asyncCheck.findings;
        if (!found) return;
        if (!found.some(isError)) {
          for (const dependent of context.chain.dependents) visitor.visit(dependent, context.scope);
        }
        findings.push(...found);
      },
    };
    try {
      evaluate(visitor, bound.chain, bound.scope, bound.index);
    } catch (error) {
      console.error(`Lumeo could not check ${path || 'the form'}.`, error);
      findings.push(notChecked(path, bound.chain.name));
    }
    verdicts.push({ key: this, path, findings });
    this.#addAsyncVerdict(previousCheck, verdicts);
    return children;
  }

  /** Adds empty verdicts to `verdicts`, which clear all that this node has found. */
  remove(verdicts: Verdict[]): void {
    const previousCheck = this.#asyncCheck;
    this.#reset();
    verdicts.push({ key: this, path: this.path, findings: [] });
    this.#addAsyncVerdict(previousCheck, verdicts);
  }

  #reset(): void {
    // A tracker that the async check shares is kept, as the check may be reused.
    if (this.#tracker !== this.#asyncCheck?.tracker) this.#dependencies.forget(this.#tracker);
    this.#asyncCheck = undefined;
    this.revision = this.#inputs.revision;
    this.isRequired = false;
  }

  #startTracking(): ReadTracker {
    const tracker = new ReadTracker(this.#inputs);
    this.#dependencies.watch(tracker, this);
    return tracker;
  }

  /** The async check has a verdict of its own, so that its result does not replace the warnings of the sync rules. */
  #addAsyncVerdict(previousCheck: AsyncCheck | undefined, verdicts: Verdict[]): void {
    const check = this.#asyncCheck;
    if (previousCheck !== check) this.#dependencies.forget(previousCheck?.tracker);
    if (!previousCheck && !check) return;
    this.#asyncVerdictKey ??= {};
    verdicts.push({
      key: this.#asyncVerdictKey,
      path: this.path,
      findings: [],
      // Findings that the check has kept are in the sync verdict, so there is nothing left to run.
      job: check?.findings ? undefined : check?.job,
      jobIfSkipped: check?.context.chain.dependents.length
        ? (signal) => this.#runAsyncCheck(check, signal, [])
        : undefined,
      started: check !== undefined && hasStarted(check.pending),
    });
  }

  #asyncCheckFor(context: ChainContext, pending: PendingRule[], previous: AsyncCheck | undefined): AsyncCheck {
    if (previous && canReuse(previous, context, pending)) {
      previous.context = context;
      return previous;
    }
    // A rule that has started already goes on reading through the tracker that it was given.
    const tracker = hasStarted(pending) ? this.#tracker! : this.#startTracking();
    // Read the value through the tracker, so that the check depends on it even before the rules have run.
    void new ChainContext(context.chain, context.scope, context.index, tracker).value;
    const check: AsyncCheck = { context, pending, tracker, job: (signal) => this.#runAsyncCheck(check, signal) };
    return check;
  }

  async #runAsyncCheck(check: AsyncCheck, signal: AbortSignal, rules = check.pending): Promise<Finding[]> {
    const { chain, scope, index } = check.context;
    if (!hasStarted(check.pending)) {
      if (check.tracker !== this.#tracker) this.#dependencies.forget(check.tracker);
      // What an outdated check reads must not make this node run again.
      check.tracker = check === this.#asyncCheck ? this.#startTracking() : new ReadTracker(this.#inputs);
    }
    check.tracker.abortWith(signal);
    const findings = await runPendingRules(new ChainContext(chain, scope, index, check.tracker), rules);
    signal.throwIfAborted();
    if (!chain.dependents.length || findings.some(isError)) return findings;

    // This once, the dependents run as part of the job, and what they read is tracked for this node. An edit to any of
    // it runs this node again, which then finds the check passed and makes the dependents its children.
    check.findings = findings;
    this.#tracker!.abortWith(signal);
    return [...findings, ...(await runChains(chain.dependents, scope, this.#tracker!))];
  }
}

/** The error for a chain whose rule threw, so that an unchecked value is never sent. */
function notChecked(path: string, name: string | undefined): Finding {
  return {
    path,
    code: 'notChecked',
    message: (wording) =>
      path
        ? sayFeature('notChecked', wording.locale, { label: labelFor(path, name, wording) })
        : sayForm('formNotChecked', wording.locale),
  };
}

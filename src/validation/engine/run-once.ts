import { isError, type Finding } from '../../messages/finding.js';
import { sayRule } from '../../messages/sections/rules.js';
import type { SessionOptions } from '../session.js';
import type { Services } from '../validator.js';
import { rootObject, type ChainContext, type ModelAccess } from './chain-context.js';
import { canValidate, evaluate, runPendingRules, type ChainVisitor, type PendingRule } from './evaluate.js';
import { assertKnownSets } from './rule-sets.js';
import type { Chain, ValidatedObject, ValidatorRules } from './rule.js';
import { labelFor } from './to-finding.js';

/** Chains that are nested deeper than this are queued, so that a very deep model cannot overflow the stack. */
const MAX_RECURSION_DEPTH = 200;

/** Gives rules the model itself, and tracks nothing. */
class DirectAccess implements ModelAccess {
  declare readonly root: unknown;
  declare readonly options: SessionOptions;
  #signal: AbortSignal | undefined;

  constructor(root: unknown, options: SessionOptions, signal: AbortSignal | undefined) {
    this.root = root;
    this.options = options;
    this.#signal = signal;
  }

  get signal(): AbortSignal {
    this.#signal ??= new AbortController().signal;
    return this.#signal;
  }

  get services(): Services | undefined {
    return this.options.services;
  }

  objectOf(scope: ValidatedObject): unknown {
    return scope.value;
  }
}

/** Runs each chain as soon as it comes to it, and keeps nothing but the findings. */
class ImmediateVisitor implements ChainVisitor {
  declare readonly access: ModelAccess;
  readonly findings: Finding[] = [];
  readonly #queue: (() => void)[] = [];
  #deferred: { context: ChainContext; pending: PendingRule[] }[] | undefined;
  #depth = 0;

  constructor(access: ModelAccess) {
    this.access = access;
  }

  visit(chain: Chain, scope: ValidatedObject, index?: number): void {
    if (this.#depth > MAX_RECURSION_DEPTH) return this.#enqueue(chain, scope, index);
    this.#depth++;
    evaluate(this, chain, scope, index);
    this.#depth--;
  }

  #enqueue(chain: Chain, scope: ValidatedObject, index?: number): void {
    this.#queue.push(() => this.visit(chain, scope, index));
  }

  defer(context: ChainContext, pending: PendingRule[]): void {
    this.#deferred ??= [];
    this.#deferred.push({ context, pending });
  }

  /** Runs the queued chains, then all the async rules side by side. */
  finish(): Finding[] | Promise<Finding[]> {
    for (const resume of this.#queue) resume();
    if (!this.#deferred) return this.findings;
    const results = this.#deferred.map(async ({ context, pending }) => {
      const found = await runPendingRules(context, pending);
      if (found.some(isError)) return found;
      return [...found, ...(await runChains(context.chain.dependents, context.scope, this.access))];
    });
    return Promise.all(results).then((found) => this.findings.concat(found.flat()));
  }
}

export function runChains(
  chains: readonly Chain[],
  scope: ValidatedObject,
  access: ModelAccess,
): Finding[] | Promise<Finding[]> {
  const visitor = new ImmediateVisitor(access);
  for (const chain of chains) visitor.visit(chain, scope);
  return visitor.finish();
}

/** Validates a whole model and remembers nothing. Returns a promise only if an async rule has to run. */
export function runOnce(
  rules: ValidatorRules,
  model: unknown,
  options: SessionOptions,
  signal?: AbortSignal,
): Finding[] | Promise<Finding[]> {
  assertKnownSets(rules, options.ruleSets);
  if (!canValidate(rules, model)) return [modelIsNoObject()];
  return runChains(rules.chains, rootObject(rules, model), new DirectAccess(model, options, signal));
}

function modelIsNoObject(): Finding {
  return {
    path: '',
    code: 'type',
    message: (wording) => sayRule('group', wording.locale, { label: labelFor('', undefined, wording) }),
  };
}

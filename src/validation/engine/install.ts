import type { Model } from '../../model/access.js';
import type { Finding } from '../../messages/finding.js';
import { registry } from '../registry.js';
import type { Session, SessionOptions, Verdict } from '../session.js';
import type { ValidatorRules } from './rule.js';
import { lumeoRulesOf } from './find-rules.js';
import { runOnce } from './run-once.js';
import { ChainTree } from './chain-tree.js';

/** A session with a validator that is made of Lumeo's rules. */
class EngineSession implements Session {
  readonly followsMoves = true;
  readonly #rules: ValidatorRules;
  #tree: ChainTree | undefined;

  constructor(rules: ValidatorRules) {
    this.#rules = rules;
  }

  update(model: Model, options: SessionOptions, changed?: readonly string[]): Verdict[] {
    this.#tree ??= new ChainTree(this.#rules);
    return this.#tree.update(model, options, changed);
  }

  requires(path: string): boolean {
    return this.#tree?.requires(path) ?? false;
  }

  runOnce(model: Model, options: SessionOptions, signal?: AbortSignal): Finding[] | Promise<Finding[]> {
    return runOnce(this.#rules, model, options, signal);
  }
}

/**
 * Puts the engine in the registry, so that forms and `validate()` can run rules without importing it.
 * Whatever makes rules calls this.
 */
export function installEngine(): void {
  registry.open ??= (validator, isExplicit) => {
    const rules = lumeoRulesOf(validator, isExplicit);
    return rules && new EngineSession(rules);
  };
}

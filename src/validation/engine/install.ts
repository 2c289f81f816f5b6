import type { Model } from '../../model/access.js';
import type { Finding } from '../../messages/finding.js';
import { registry } from '../registry.js';
import type { Session, SessionOptions, Verdict } from '../session.js';
import type { Blueprint } from './rule.js';
import { ownBlueprint } from './find-rules.js';
import { runOnce } from './run-once.js';
import { UnitTree } from './chain-tree.js';

class EngineSession implements Session {
  readonly #blueprint: Blueprint;
  #tree: UnitTree | undefined;

  constructor(blueprint: Blueprint) {
    this.#blueprint = blueprint;
  }

  update(model: Model, options: SessionOptions, changed?: readonly string[]): Verdict[] {
    return (this.#tree ??= new UnitTree(this.#blueprint)).update(model, options, changed);
  }

  requires(path: string): boolean {
    return !!this.#tree?.requires(path);
  }

  runOnce(model: Model, options: SessionOptions, signal?: AbortSignal): Finding[] | Promise<Finding[]> {
    return runOnce(this.#blueprint, model, options, signal);
  }
}

/** Lets forms and `validate` run our rules without importing them. Called by whatever makes rules. */
export function installEngine(): void {
  registry.open ??= (validator, isGiven) => {
    const blueprint = ownBlueprint(validator, isGiven);
    return blueprint && new EngineSession(blueprint);
  };
}

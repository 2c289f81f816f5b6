import type { Model } from '../../model/access.js';
import { isEqual } from '../../model/compare.js';
import type { SessionOptions, Verdict } from '../session.js';
import type { Blueprint } from './rule.js';
import { LiveUnit } from './chain-node.js';
import { ReadIndex } from './dependency-index.js';
import type { Inputs } from './read-tracker.js';
import { assertKnownSets } from './rule-sets.js';
import { pathOf, rootScope, type Unit } from './chain-context.js';

/** The units of one validator for one form, each under the unit that it follows from. */
export class UnitTree {
  readonly #blueprint: Blueprint;
  readonly #inputs = { revision: 0 } as Inputs;
  readonly #index = new ReadIndex<LiveUnit>();
  /** How many units demand an answer, by path. */
  readonly #demands = new Map<string, number>();
  #roots: LiveUnit[] = [];
  #verdicts: Verdict[] = [];
  #runsAll = false;

  constructor(blueprint: Blueprint) {
    this.#blueprint = blueprint;
  }

  update(model: Model, options: SessionOptions, changed?: readonly string[]): Verdict[] {
    const inputs = this.#inputs;
    this.#runsAll = !changed || changed.includes('') || !isEqual(options, inputs.options);
    if (this.#runsAll) assertKnownSets(this.#blueprint, options.ruleSets);
    Object.assign(inputs, { model, options, revision: inputs.revision + 1 });
    const verdicts = (this.#verdicts = []);
    if (this.#runsAll) {
      const scope = rootScope(this.#blueprint, model);
      const units = this.#blueprint.chains.map((chain) => ({ chain, scope, index: undefined }));
      this.#roots = this.#reconcile(this.#roots, units, 0, !changed);
    } else {
      // Outer units go first, as they may retire inner ones.
      const affected = [...this.#index.affectedBy(changed!, model)].sort((a, b) => a.depth - b.depth);
      for (const live of affected) if (live.revision !== inputs.revision) this.#run(live, false);
    }
    return verdicts;
  }

  requires(path: string): boolean {
    return this.#demands.has(path);
  }

  #run(live: LiveUnit, dropsSilently: boolean): void {
    this.#countDemand(live, -1);
    const following = live.run(this.#verdicts);
    this.#countDemand(live, 1);
    if (following.length || live.inner.length) {
      live.inner = this.#reconcile(live.inner, following, live.depth + 1, dropsSilently);
    }
  }

  /** Keeps the live units that are still wanted, starts the new ones and retires the rest. */
  #reconcile(before: LiveUnit[], wanted: Unit[], depth: number, dropsSilently: boolean): LiveUnit[] {
    const spare = new Map<string, LiveUnit[]>();
    for (const live of before) spare.set(live.path, [...(spare.get(live.path) ?? []), live]);
    const units = wanted.map((unit) => {
      const candidates = spare.get(pathOf(unit)) ?? [];
      const place = candidates.findIndex((live) => isSameUnit(live.unit, unit));
      const live = place < 0 ? new LiveUnit(unit, depth, this.#inputs, this.#index) : candidates.splice(place, 1)[0];
      live.unit = unit;
      if (place < 0 || this.#runsAll) this.#run(live, dropsSilently);
      return live;
    });
    for (const unwanted of spare.values()) for (const live of unwanted) this.#retire(live, dropsSilently);
    return units;
  }

  #retire(live: LiveUnit, dropsSilently: boolean): void {
    this.#countDemand(live, -1);
    live.retire(dropsSilently ? [] : this.#verdicts);
    for (const inner of live.inner) this.#retire(inner, dropsSilently);
  }

  #countDemand({ demandsAnswer, path }: LiveUnit, change: number): void {
    if (!demandsAnswer) return;
    const count = (this.#demands.get(path) ?? 0) + change;
    if (count) this.#demands.set(path, count);
    else this.#demands.delete(path);
  }
}

function isSameUnit(a: Unit, b: Unit): boolean {
  return a.chain === b.chain && a.scope.blueprint === b.scope.blueprint;
}

import type { Model } from '../../model/access.js';
import { isEqual } from '../../model/compare.js';
import type { SessionOptions, Verdict } from '../session.js';
import { pathOf, rootObject, type BoundChain } from './chain-context.js';
import { ChainNode } from './chain-node.js';
import { DependencyIndex } from './dependency-index.js';
import type { SessionInputs } from './read-tracker.js';
import { assertKnownSets } from './rule-sets.js';
import type { ValidatorRules } from './rule.js';

/** The chains of one validator in one form. After an edit, it runs only those that read the changed value. */
export class ChainTree {
  readonly #rules: ValidatorRules;
  readonly #inputs = { revision: 0 } as SessionInputs;
  readonly #dependencies = new DependencyIndex<ChainNode>();
  /** For each required path, how many nodes require it. */
  readonly #requiredCounts = new Map<string, number>();
  #roots: ChainNode[] = [];

  // These three belong to the update that is under way.
  #verdicts: Verdict[] = [];
  #runsAll = false;
  /** A caller that names no changed paths drops the verdicts that it is not given, so it needs no empty ones. */
  #reportsRemovals = false;

  constructor(rules: ValidatorRules) {
    this.#rules = rules;
  }

  update(model: Model, options: SessionOptions, changed?: readonly string[]): Verdict[] {
    const inputs = this.#inputs;
    this.#runsAll = !changed || changed.includes('') || !isEqual(options, inputs.options);
    this.#reportsRemovals = Boolean(changed);
    if (this.#runsAll) assertKnownSets(this.#rules, options.ruleSets);
    inputs.model = model;
    inputs.options = options;
    inputs.revision++;
    const verdicts: Verdict[] = [];
    this.#verdicts = verdicts;
    if (this.#runsAll) this.#runAll(model);
    else this.#runAffected(changed!, model);
    return verdicts;
  }

  requires(path: string): boolean {
    return this.#requiredCounts.has(path);
  }

  #runAll(model: Model): void {
    const scope = rootObject(this.#rules, model);
    const wanted = this.#rules.chains.map((chain) => ({ chain, scope, index: undefined }));
    this.#roots = this.#reconcile(this.#roots, wanted, 0);
  }

  #runAffected(changed: readonly string[], model: Model): void {
    // Parents go first, as they may remove their children.
    const affected = [...this.#dependencies.affectedBy(changed, model)].sort((a, b) => a.depth - b.depth);
    for (const node of affected) {
      if (node.revision !== this.#inputs.revision) this.#run(node);
    }
  }

  #run(node: ChainNode): void {
    this.#countRequired(node, -1);
    const wanted = node.run(this.#verdicts);
    this.#countRequired(node, 1);
    if (wanted.length || node.children.length) node.children = this.#reconcile(node.children, wanted, node.depth + 1);
  }

  /** Keeps the nodes that are still wanted, makes and runs the new ones, and removes the rest. */
  #reconcile(existing: ChainNode[], wanted: BoundChain[], depth: number): ChainNode[] {
    const unmatched = new Map<string, ChainNode[]>();
    for (const node of existing) unmatched.set(node.path, [...(unmatched.get(node.path) ?? []), node]);
    const nodes = wanted.map((bound) => {
      const kept = takeMatch(unmatched.get(pathOf(bound)) ?? [], bound);
      const node = kept ?? new ChainNode(bound, depth, this.#inputs, this.#dependencies);
      node.bound = bound;
      if (!kept || this.#runsAll) this.#run(node);
      return node;
    });
    for (const unwanted of unmatched.values()) {
      for (const node of unwanted) this.#remove(node);
    }
    return nodes;
  }

  #remove(node: ChainNode): void {
    this.#countRequired(node, -1);
    node.remove(this.#reportsRemovals ? this.#verdicts : []);
    for (const child of node.children) this.#remove(child);
  }

  #countRequired({ isRequired, path }: ChainNode, change: number): void {
    if (!isRequired) return;
    const count = (this.#requiredCounts.get(path) ?? 0) + change;
    if (count) this.#requiredCounts.set(path, count);
    else this.#requiredCounts.delete(path);
  }
}

/** Takes out of `candidates` the node that runs the same chain of the same validator. */
function takeMatch(candidates: ChainNode[], { chain, scope }: BoundChain): ChainNode | undefined {
  const index = candidates.findIndex(({ bound }) => bound.chain === chain && bound.scope.blueprint === scope.blueprint);
  return index < 0 ? undefined : candidates.splice(index, 1)[0];
}

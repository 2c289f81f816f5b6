import { childOf } from '../../model/access.js';
import { joinPath, type Segment } from '../../model/path.js';
import { registry } from '../registry.js';
import type { RuleContext } from '../rule-context.js';
import type { SessionOptions } from '../session.js';
import type { Services } from '../validator.js';
import type { Blueprint, Chain } from './rule.js';

/** A validator applied to one object of the model. */
export interface Scope {
  blueprint: Blueprint;
  /** The object when the scope was entered. */
  value: unknown;
  path: string;
  /** The way here from the outer scope. */
  steps: readonly Segment[];
  outer?: Scope;
  /** The sets that the chains leading here are in. */
  ruleSets: readonly string[];
  isSelected: boolean;
}

/** One chain for one concrete path. A chain for each item has a unit for the list, and one for each index. */
export interface Unit {
  chain: Chain;
  scope: Scope;
  index: number | undefined;
}

/** Where rules get their input: the model itself, or a view of it that notes what they read. */
export interface Source {
  readonly root: unknown;
  readonly options: SessionOptions;
  readonly signal: AbortSignal;
  readonly services: Services | undefined;
  objectOf(scope: Scope): unknown;
}

export function rootScope(blueprint: Blueprint, value: unknown): Scope {
  return { blueprint, value, path: '', steps: [], outer: undefined, ruleSets: [], isSelected: true };
}

export function pathOf({ chain, scope, index }: Unit): string {
  const path = chain.steps.reduce<string>(joinPath, scope.path);
  return index === undefined ? path : joinPath(path, index);
}

const NO_SERVICES: Services = {
  get() {
    throw new Error('A rule asked for a service, but there are none. Call provideServices() or pass { services }.');
  },
};

/** A unit while it is checked. Its members are worked out on demand, as most rules need only the value. */
export class Site implements Unit, RuleContext {
  declare readonly chain: Chain;
  declare readonly scope: Scope;
  declare readonly index: number | undefined;
  declare readonly source: Source;
  declare readonly model: unknown;

  constructor(chain: Chain, scope: Scope, index: number | undefined, source: Source) {
    this.chain = chain;
    this.scope = scope;
    this.index = index;
    this.source = source;
    this.model = source.objectOf(scope);
  }

  get value(): unknown {
    let value = this.model;
    for (const step of this.chain.steps) value = childOf(value, step);
    return this.index === undefined ? value : childOf(value, this.index);
  }

  get root(): unknown {
    return this.source.root;
  }

  get path(): string {
    return pathOf(this);
  }

  get locale(): string {
    return this.source.options.locale;
  }

  get ruleSets(): readonly string[] {
    return this.source.options.ruleSets ?? [];
  }

  get services(): Services {
    return this.source.services ?? registry.services ?? NO_SERVICES;
  }

  get signal(): AbortSignal {
    return this.source.signal;
  }
}

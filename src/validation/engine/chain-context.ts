import { childOf } from '../../model/access.js';
import { joinPath } from '../../model/path.js';
import { registry } from '../registry.js';
import type { SessionOptions } from '../session.js';
import type { Services } from '../validator.js';
import type { Chain, CheckContext, ValidatedObject, ValidatorRules } from './rule.js';

/**
 * A chain applied to one path of the model. A `ruleForEach` chain is bound once to the list, without an index, and
 * once to each item.
 */
export interface BoundChain {
  chain: Chain;
  scope: ValidatedObject;
  index: number | undefined;
}

/** How rules get at the model and the options: directly, or through a `ReadTracker`. */
export interface ModelAccess {
  readonly root: unknown;
  readonly options: SessionOptions;
  readonly signal: AbortSignal;
  readonly services: Services | undefined;
  objectOf(scope: ValidatedObject): unknown;
}

export function rootObject(rules: ValidatorRules, model: unknown): ValidatedObject {
  return { blueprint: rules, value: model, path: '', steps: [], outer: undefined, ruleSets: [], isSelected: true };
}

export function pathOf({ chain, scope, index }: BoundChain): string {
  const path = chain.steps.reduce<string>(joinPath, scope.path);
  return index === undefined ? path : joinPath(path, index);
}

const NO_SERVICES: Services = {
  get() {
    throw new Error('A rule asked for a service, but there are none. Call provideServices() or pass { services }.');
  },
};

/** The context that a chain's rules get. Most of it is worked out on demand, as most rules need only the value. */
export class ChainContext implements BoundChain, CheckContext {
  // With `declare`, each field is written once and not first set to undefined. One of these is made for every chain.
  declare readonly chain: Chain;
  declare readonly scope: ValidatedObject;
  declare readonly index: number | undefined;
  declare readonly source: ModelAccess;
  declare readonly model: unknown;

  constructor(chain: Chain, scope: ValidatedObject, index: number | undefined, source: ModelAccess) {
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

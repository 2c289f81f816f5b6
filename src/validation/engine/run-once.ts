import { sayRule } from '../../messages/sections/rules.js';
import { isError, type Finding } from '../../messages/finding.js';
import type { SessionOptions } from '../session.js';
import type { Services } from '../validator.js';
import type { Blueprint, Chain } from './rule.js';
import { answer, evaluate, fits, type Question, type Walk } from './evaluate.js';
import { assertKnownSets } from './rule-sets.js';
import { rootScope, type Scope, type Site, type Source } from './chain-context.js';
import { nameOf } from './to-finding.js';

/** Units nested deeper than this wait their turn, so that a very deep model cannot exhaust the stack. */
const DEEPEST_CALL = 200;

class PlainSource implements Source {
  declare readonly root: unknown;
  declare readonly options: SessionOptions;
  #signal: AbortSignal | undefined;

  constructor(root: unknown, options: SessionOptions, signal: AbortSignal | undefined) {
    this.root = root;
    this.options = options;
    this.#signal = signal;
  }

  get signal(): AbortSignal {
    return (this.#signal ??= new AbortController().signal);
  }

  get services(): Services | undefined {
    return this.options.services;
  }

  objectOf(scope: Scope): unknown {
    return scope.value;
  }
}

/** Evaluates units as it meets them, and keeps nothing but their findings. */
class OneShotWalk implements Walk {
  declare readonly source: Source;
  readonly findings: Finding[] = [];
  readonly #later: (() => void)[] = [];
  #deferred: [Site, Question[]][] | undefined;
  #depth = 0;

  constructor(source: Source) {
    this.source = source;
  }

  visit(chain: Chain, scope: Scope, index?: number): void {
    if (this.#depth > DEEPEST_CALL) return this.#postpone(chain, scope, index);
    this.#depth++;
    evaluate(this, chain, scope, index);
    this.#depth--;
  }

  #postpone(chain: Chain, scope: Scope, index?: number): void {
    this.#later.push(() => this.visit(chain, scope, index));
  }

  defer(site: Site, questions: Question[]): void {
    (this.#deferred ??= []).push([site, questions]);
  }

  finish(): Finding[] | Promise<Finding[]> {
    for (const resume of this.#later) resume();
    if (!this.#deferred) return this.findings;
    const answers = this.#deferred.map(async ([site, questions]) => {
      const found = await answer(site, questions);
      return found.some(isError)
        ? found
        : [...found, ...(await runChains(site.chain.dependents, site.scope, this.source))];
    });
    return Promise.all(answers).then((found) => this.findings.concat(found.flat()));
  }
}

export function runChains(chains: readonly Chain[], scope: Scope, source: Source): Finding[] | Promise<Finding[]> {
  const walk = new OneShotWalk(source);
  for (const chain of chains) walk.visit(chain, scope);
  return walk.finish();
}

/** Gives a promise only if an async rule is due. */
export function runOnce(
  blueprint: Blueprint,
  model: unknown,
  options: SessionOptions,
  signal?: AbortSignal,
): Finding[] | Promise<Finding[]> {
  assertKnownSets(blueprint, options.ruleSets);
  if (fits(model, blueprint)) {
    return runChains(blueprint.chains, rootScope(blueprint, model), new PlainSource(model, options, signal));
  }
  return [
    {
      path: '',
      code: 'type',
      message: (wording) => sayRule('group', wording.locale, { label: nameOf('', undefined, wording) }),
    },
  ];
}

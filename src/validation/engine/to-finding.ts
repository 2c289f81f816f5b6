import { clone } from '../../model/compare.js';
import { formatPath, joinPath, parsePath } from '../../model/path.js';
import { fillTemplate, type Params, type Template } from '../../messages/catalogue.js';
import { formMessages, sayForm } from '../../messages/sections/form.js';
import { sayRule, type ruleMessages } from '../../messages/sections/rules.js';
import { humanize, type Finding, type MessageContext } from '../../messages/finding.js';
import type { Chain, Rule } from './rule.js';
import type { Scope, Site } from './chain-context.js';

type FormKey = keyof typeof formMessages;
type RuleKey = keyof typeof ruleMessages;

/** Why a value failed a rule. */
export interface Failure {
  key: FormKey | RuleKey;
  params?: Params;
  /** The path, within the scope, of the field that `{other}` names. */
  other?: string;
}

/** The name that any chain of the scope gives to a path within it. */
function givenName({ blueprint }: Scope, path: string): string | undefined {
  return blueprint.chains.find(({ name, steps }) => name && formatPath(steps) === path)?.name;
}

const namesFromSteps = new WeakMap<Chain, string | undefined>();

function nameFromSteps(chain: Chain): string | undefined {
  if (!namesFromSteps.has(chain)) namesFromSteps.set(chain, humanize(formatPath(chain.steps)) || undefined);
  return namesFromSteps.get(chain);
}

export function nameOf(path: string, name: string | undefined, wording: MessageContext): string {
  return wording.labelOf(path) ?? name ?? (humanize(path) || sayForm('thisField', wording.locale));
}

export function within(parent: string, path: string): string {
  return parsePath(`_.${path}`).slice(1).reduce<string>(joinPath, parent);
}

/** Takes all it needs from the model now, and leaves the language and the labels until the message is shown. */
export function toFinding({ key, params, other }: Failure, rule: Rule, site: Site): Finding {
  const { path, scope, chain } = site;
  const { severity, code, message: own } = rule;
  if (typeof own === 'function') return { path, severity, code, message: `${own(site)}` };
  const value = showsValue(own) ? clone(site.value) : undefined;

  function message(wording: MessageContext): string {
    const { locale } = wording;
    const label = nameOf(path, chain.name ?? nameFromSteps(chain), wording);
    // A spread is several times slower here, as params come in many shapes.
    const all: Params = Object.assign({ label, value: printable(value) }, params);
    if (other) all.other = nameOf(within(scope.path, other), givenName(scope, other), wording);
    if (own !== undefined) return fillTemplate(own as Template, locale, all);
    return key in formMessages ? sayForm(key as FormKey, locale, all) : sayRule(key as RuleKey, locale, all);
  }
  return { path, severity, code, message };
}

function showsValue(template: Template | undefined): boolean {
  return !!template && JSON.stringify(template).includes('{value}');
}

/** A value of any type may arrive, and not every object can be turned into text. */
function printable(value: unknown, isItem?: boolean): unknown {
  if (Array.isArray(value) && !isItem) return value.map((item) => printable(item, true));
  if (typeof value === 'symbol') return '';
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  const { name } = value as { name?: unknown };
  return typeof name === 'string' ? name : '';
}

/** Moves findings that were made about one value to their place in the whole model. */
export function placeFindings(findings: readonly Finding[], { path }: { path: string }): Finding[] {
  return findings.map((finding) => ({ ...finding, path: within(path, finding.path) }));
}

import { clone } from '../../model/compare.js';
import { formatPath, joinPath, parsePath } from '../../model/path.js';
import { fillTemplate, type Params, type Template } from '../../messages/catalogue.js';
import { formMessages, sayForm } from '../../messages/sections/form.js';
import { sayRule, type ruleMessages } from '../../messages/sections/rules.js';
import { humanize, type Finding, type MessageContext } from '../../messages/finding.js';
import type { ChainContext } from './chain-context.js';
import type { Chain, Failure, Rule, ValidatedObject } from './rule.js';

type FormKey = keyof typeof formMessages;
type RuleKey = keyof typeof ruleMessages;

/** The name that `withName` or `display` gives to a path within a validated object. */
function givenName(scope: ValidatedObject, path: string): string | undefined {
  return scope.blueprint.chains.find(({ name, steps }) => name && formatPath(steps) === path)?.name;
}

/** Cached, as every message of a chain needs the name. */
const namesFromSteps = new WeakMap<Chain, string | undefined>();

function nameFromSteps(chain: Chain): string | undefined {
  if (!namesFromSteps.has(chain)) namesFromSteps.set(chain, humanize(formatPath(chain.steps)) || undefined);
  return namesFromSteps.get(chain);
}

/** What a message calls a path: its label on the page, else the given name, else a name made from the path. */
export function labelFor(path: string, name: string | undefined, wording: MessageContext): string {
  return wording.labelOf(path) ?? name ?? (humanize(path) || sayForm('thisField', wording.locale));
}

function joinPaths(parent: string, path: string): string {
  // parsePath never reads a first step as a list index, so a dummy step goes in front and is then dropped.
  return parsePath(`_.${path}`).slice(1).reduce<string>(joinPath, parent);
}

/** Reads all that it needs from the model now. The language and the labels are looked up when the message is shown. */
export function toFinding({ key, params, other }: Failure, rule: Rule, context: ChainContext): Finding {
  const { path, scope, chain } = context;
  const { severity, code, message: customMessage } = rule;
  if (typeof customMessage === 'function') return { path, severity, code, message: `${customMessage(context)}` };
  const value = showsValue(customMessage) ? clone(context.value) : undefined;

  function message(wording: MessageContext): string {
    const { locale } = wording;
    const label = labelFor(path, chain.name ?? nameFromSteps(chain), wording);
    // A spread is several times slower here, as params come in many shapes.
    const placeholders: Params = Object.assign({ label, value: printable(value) }, params);
    if (other) placeholders.other = labelFor(joinPaths(scope.path, other), givenName(scope, other), wording);
    if (customMessage !== undefined) return fillTemplate(customMessage as Template, locale, placeholders);
    return key in formMessages
      ? sayForm(key as FormKey, locale, placeholders)
      : sayRule(key as RuleKey, locale, placeholders);
  }
  return { path, severity, code, message };
}

/** The value is copied only for a message that shows it. */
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

/** Turns paths that start at a value into paths that start at the whole model. `path` is that value's. */
export function prefixPaths(findings: readonly Finding[], path: string): Finding[] {
  return findings.map((finding) => ({ ...finding, path: joinPaths(path, finding.path) }));
}

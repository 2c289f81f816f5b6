// ASP.NET's `[Remote]` rule, which asks the server about a value.
import type { FieldOptions } from '../../controller/binding.js';
import { isVisible } from '../../element/visibility.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import { nameOfControl, type Control } from '../../form/binding/control.js';
import { isBlank } from '../../model/compare.js';
import { parseLoosely } from '../../replies/extent.js';
import { readText } from '../../replies/read-text.js';
import { dataVal, fieldNamed, fullName, markedControl, ruleMessage } from './data-val.js';

/** For each field, the query string of its latest check. */
const lastQueries = new WeakMap<ControlBinding, string>();

export function hasRemoteRule(binding: ControlBinding): boolean {
  const control = markedControl(binding);
  return !!control && !!dataVal(control, 'remote-url');
}

/** The values of the control and of its `AdditionalFields`. */
function buildQuery(binding: ControlBinding, control: Control): URLSearchParams {
  const additional = dataVal(control, 'remote-additionalfields')?.match(/[^\s,]+/g) ?? [];
  const names = new Set([nameOfControl(control), ...additional.map((name) => fullName(control, name))]);
  const query = new URLSearchParams();
  for (const name of names) {
    const value = fieldNamed(binding, name)?.value ?? '';
    for (const item of [value].flat()) query.append(name, `${item}`);
  }
  return query;
}

/** Starts the check again if one of its additional fields has changed, or if its control has been hidden. */
export function restartStaleCheck(binding: ControlBinding): void {
  const { field } = binding;
  const { asyncChecks } = binding.state;
  if (!lastQueries.has(binding) || !field || !asyncChecks?.checkOf(field)) return;
  const control = markedControl(binding);
  if (!control) return;
  const query = buildQuery(binding, control).toString();
  if (query === lastQueries.get(binding) && isVisible(control)) return;
  lastQueries.set(binding, query);
  asyncChecks.dropCheck(field);
  asyncChecks.startCheck(field, { debounce: true });
}

/** Gives the error, or `null` if the server accepts the value. */
async function askServer(binding: ControlBinding, control: Control, signal: AbortSignal): Promise<string | null> {
  const query = buildQuery(binding, control);
  const url = new URL(dataVal(control, 'remote-url')!, document.baseURI);
  const method = dataVal(control, 'remote-type')?.toUpperCase() || 'GET';
  if (method === 'GET') {
    for (const [name, value] of query) url.searchParams.append(name, value);
  }
  lastQueries.set(binding, query.toString());

  const body = method === 'GET' ? null : query;
  const headers = { accept: 'application/json', 'x-requested-with': 'XMLHttpRequest' };
  const response = await fetch(url, { method, body, headers, signal, cache: 'no-store' });
  const answer = parseLoosely(await readText(response));
  // HTML, such as a sign-in page, is not a message.
  if (!response.ok || typeof answer !== 'string' || answer.startsWith('<')) {
    throw new Error(`${url.pathname} must answer true, false or a message.`);
  }
  if (/^true$/i.test(answer)) return null;
  const hasNoMessage = ['false', 'null', ''].includes(answer.toLowerCase());
  return hasNoMessage ? ruleMessage(binding, control, 'remote') : answer;
}

export function remoteOptions(binding: ControlBinding, control: Control, given: FieldOptions): FieldOptions {
  return {
    // The first check waits for a blur. After that, each change is checked.
    asyncValidateOn: given.asyncValidateOn ?? (lastQueries.has(binding) ? 'change' : 'blur'),
    skipsCheck: (value) => isBlank(value) || !isVisible(control),
    asyncValidator: (_, { signal }) => askServer(binding, control, signal),
  };
}

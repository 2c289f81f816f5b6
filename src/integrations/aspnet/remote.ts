import type { FieldOptions } from '../../controller/binding.js';
import { nameOf } from '../../messages/field-name.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import { nameOfControl, type Control } from '../../form/binding/control.js';
import { isVisible } from '../../element/visibility.js';
import { isBlank } from '../../model/compare.js';
import { parseLoosely } from '../../replies/extent.js';
import { readText } from '../../replies/read-text.js';
import { sayForm } from '../../messages/sections/form.js';
import { dataVal, fieldNamed, fullName, markedControl } from './data-val.js';

/** The last question about each value. */
const asked = new WeakMap<ControlBinding, string>();

/** For a rule that has no message. */
export const refusal = ({ locale, path, field }: ControlBinding): string =>
  sayForm('refused', locale, { label: nameOf(path, field!) });

function questionOf(binding: ControlBinding, control: Control): URLSearchParams {
  const others = dataVal(control, 'remote-additionalfields')?.match(/[^\s,]+/g) ?? [];
  const names = new Set([nameOfControl(control), ...others.map((name) => fullName(control, name))]);
  return new URLSearchParams(
    [...names].flatMap((name) => [fieldNamed(binding, name)?.value ?? ''].flat().map((item) => [name, `${item}`])),
  );
}

/** An answer is about the additional fields too, so it is asked for again when one of them changes. */
export function expireRemote(binding: ControlBinding): void {
  const { field } = binding;
  const { fieldRules } = binding.state;
  const control = asked.has(binding) && field && fieldRules.checkOf(field) && markedControl(binding);
  if (!control) return;
  const question = `${questionOf(binding, control)}`;
  if (question === asked.get(binding) && isVisible(control)) return;
  asked.set(binding, question);
  fieldRules.dropCheck(field!);
  fieldRules.startCheck(field!, { debounce: true });
}

export function remoteOptions(binding: ControlBinding, control: Control, own: FieldOptions): FieldOptions {
  return {
    asyncValidateOn: own.asyncValidateOn ?? (asked.has(binding) ? 'change' : 'blur'),
    skipsCheck: (value) => isBlank(value) || !isVisible(control),
    async asyncValidator(_, { signal }) {
      const question = questionOf(binding, control);
      const url = new URL(dataVal(control, 'remote-url')!, document.baseURI);
      const method = dataVal(control, 'remote-type')?.toUpperCase() || 'GET';
      const body = method === 'GET' ? null : question;
      if (!body) for (const pair of question) url.searchParams.append(...pair);
      asked.set(binding, `${question}`);
      const headers = { accept: 'application/json', 'x-requested-with': 'XMLHttpRequest' };
      const response = await fetch(url, { method, body, headers, signal, cache: 'no-store' });
      const answer = parseLoosely(await readText(response));
      // A sign-in page is no answer.
      if (!response.ok || typeof answer !== 'string' || answer[0] === '<') {
        throw new Error(`${url.pathname} must answer true, false or a message.`);
      }
      if (/^true$/i.test(answer)) return null;
      return /^(false|null|)$/i.test(answer) ? dataVal(control, 'remote') || refusal(binding) : answer;
    },
  };
}

import type { AsyncValidator, FieldOptions, ValidateOn } from '../../controller/binding.js';
import { keyword, reportMistake } from '../../element/mistakes.js';
import { isBlank } from '../../model/compare.js';
import { toPath } from '../../model/path.js';
import { readText } from '../../replies/read-text.js';
import { fillTemplate } from '../../messages/catalogue.js';
import { sayForm } from '../../messages/sections/form.js';
import { humanize } from '../../messages/finding.js';
import { nameOfControl } from '../binding/control.js';
import type { FieldView } from './field-view.js';
import type { LumeoFormField } from './form-field.js';

/** The longest delay that `setTimeout` takes. */
const LONGEST_MS = 2 ** 31 - 1;

export function readValidateOn(element: HTMLElement & { validateOn?: string }): ValidateOn | undefined {
  return keyword(element, 'validate-on', element.validateOn, ['blur', 'change', 'submit']);
}

export function readMilliseconds(element: Element, attribute: string, value: unknown): number | undefined {
  if (value == null) return undefined;
  if (+value >= 0) return Math.min(+value, LONGEST_MS);
  reportMistake(
    element,
    `${attribute}="${element.getAttribute(attribute) ?? value}" is no duration. Give milliseconds, such as 300.`,
  );
  return undefined;
}

/** The check behind `async-validator-url`. */
function askUrl(address: string, view: FieldView): AsyncValidator<unknown> {
  return async (value, { signal, name }) => {
    const binding = view.bindings.find(({ path }) => path === name)!;
    const url = new URL(address, document.baseURI);
    for (const item of [value].flat()) url.searchParams.append(nameOfControl(binding.controls[0]), `${item}`);
    const response = await fetch(url, { signal, cache: 'no-store', headers: { accept: 'application/json' } });
    const answer: unknown = response.ok ? JSON.parse(await readText(response)) : response.status;
    if (answer === true) return null;
    if (answer && typeof answer === 'string') return answer;
    if (answer !== false)
      throw new Error(`${url.pathname} must answer true, false or a message, not ${JSON.stringify(answer)}.`);
    const params = { label: binding.label || humanize(name), value };
    const template = view.element.getAttribute('message-async');
    return template ? fillTemplate(template, binding.locale, params) : sayForm('refused', binding.locale, params);
  };
}

/** Reads a field's settings, and reports those that mean nothing. */
export function readOptions(field: LumeoFormField, view: FieldView): FieldOptions {
  const { asyncValidatorUrl: url, sameAs } = field;
  const own = field.asyncValidator as AsyncValidator<unknown> | undefined;
  return {
    validateOn: readValidateOn(field),
    sameAs: sameAs && toPath(sameAs),
    asyncValidator: own ?? (url ? askUrl(url, view) : undefined),
    skipsCheck: own ? undefined : isBlank,
    asyncValidateOn: keyword(field, 'async-validate-on', field.asyncValidateOn, ['blur', 'change']),
    asyncFailure: keyword(field, 'async-failure', field.asyncFailure, ['block', 'warn']),
    debounceMs: readMilliseconds(field, 'async-validation-debounce-ms', field.asyncValidationDebounceMs),
    timeoutMs: readMilliseconds(field, 'async-validation-timeout-ms', field.asyncValidationTimeoutMs),
  };
}

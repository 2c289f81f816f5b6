import type { AsyncValidator } from '../../controller/binding.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import { nameOfControl } from '../../form/binding/control.js';
import { useInEveryForm, type FormFeature } from '../../form/form-feature.js';
import { fillTemplate } from '../../messages/catalogue.js';
import { humanize } from '../../messages/finding.js';
import { sayForm } from '../../messages/sections/form.js';
import { isBlank } from '../../model/compare.js';
import { readText } from '../../replies/read-text.js';
import { installValidators } from '../validators/install.js';

function askUrl(address: string, binding: ControlBinding): AsyncValidator<unknown> {
  return async (value, { signal, name }) => {
    const url = new URL(address, document.baseURI);
    for (const item of [value].flat()) url.searchParams.append(nameOfControl(binding.controls[0]), `${item}`);
    const response = await fetch(url, { signal, cache: 'no-store', headers: { accept: 'application/json' } });
    const answer: unknown = response.ok ? JSON.parse(await readText(response)) : response.status;
    if (answer === true) return null;
    if (answer && typeof answer === 'string') return answer;
    if (answer !== false) {
      throw new Error(`${url.pathname} must answer true, false or a message, not ${JSON.stringify(answer)}.`);
    }
    const params = { label: binding.label || humanize(name), value };
    const template = binding.container?.element.getAttribute('message-async');
    return template ? fillTemplate(template, binding.locale, params) : sayForm('refused', binding.locale, params);
  };
}

const urlCheck: FormFeature = {
  name: 'url-check',
  fieldOptions(options, binding) {
    const { container } = binding;
    const address = container?.element.asyncValidatorUrl;
    // The field's own function wins over its address.
    if (!address || container.options.asyncValidator) return options;
    return { ...options, asyncValidator: askUrl(address, binding), skipsCheck: isBlank };
  },
};

/** Makes `async-validator-url` work on every field. */
export function installUrlCheck(): void {
  installValidators();
  useInEveryForm(urlCheck.name, () => urlCheck);
}

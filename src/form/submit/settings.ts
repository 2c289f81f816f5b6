// What a submit is told by its form and its button.

export const JSON_TYPE = 'application/json';

/** A form with the native button, if any, that submits it. */
export interface SubmitSource {
  form: HTMLFormElement;
  submitter?: HTMLElement | null;
}

/** A form's `action`, `method`, `enctype` or `target`, unless its submit button overrides it. */
export function settingOf(name: string, { form, submitter }: SubmitSource): string {
  return submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name) ?? '';
}

export function sendsJson(source: SubmitSource): boolean {
  return settingOf('enctype', source).toLowerCase() === JSON_TYPE;
}

/** The method that a submit uses, in upper case. JSON needs a body, so there the default is POST. */
export function methodOf(source: SubmitSource): string {
  const method = settingOf('method', source).toUpperCase();
  if (/^(GET|POST|PUT|PATCH|DELETE|DIALOG)$/.test(method)) return method;
  return sendsJson(source) ? 'POST' : 'GET';
}

/** HTML has no such method, and a browser takes it for GET. */
export function isBeyondHtml(method: string): boolean {
  return /^(PUT|PATCH|DELETE)$/.test(method);
}

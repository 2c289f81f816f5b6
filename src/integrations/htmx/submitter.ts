interface HtmxRequest {
  triggeringEvent?: Partial<SubmitEvent>;
  formData?: FormData;
  path: string;
  verb: string;
  useUrlParams: boolean;
  headers: Record<string, string>;
}

const MULTIPART = '[enctype^=multi],[hx-encoding^=multi],[data-hx-encoding^=multi]';

function addSubmitter(event: Event): void {
  const request = (event as CustomEvent<HtmxRequest>).detail;
  const { formData } = request;
  const button = request.triggeringEvent?.submitter as HTMLButtonElement | null | undefined;
  if (!button) return;
  if (button.name && !formData?.getAll(button.name).includes(button.value)) formData?.append(button.name, button.value);
  request.path = button.getAttribute('formaction') ?? request.path;
  // The property would read htmx's put, patch and delete as get.
  const verb = button.getAttribute('formmethod')?.toLowerCase();
  if (!verb || verb === request.verb) return;
  if (verb === 'dialog') event.preventDefault();
  // htmx has already chosen where the values go, by the form's own method.
  request.verb = verb;
  request.useUrlParams = /get|delete/.test(verb);
  if (!button.form?.closest(MULTIPART)) request.headers['Content-Type'] ??= 'application/x-www-form-urlencoded';
}

/**
 * htmx ignores a submit event's submitter and goes by the native button that has focus. That misses a `<lumeo-button>`,
 * and any button that was left while a check ran.
 */
export function tellHtmxTheSubmitter(): void {
  // Capturing, so that the page's own listeners have the last word.
  globalThis.addEventListener?.('htmx:configRequest', addSubmitter, true);
}

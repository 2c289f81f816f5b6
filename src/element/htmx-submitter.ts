interface HtmxRequest {
  triggeringEvent?: Partial<SubmitEvent>;
  formData?: FormData;
  path: string;
  verb: string;
}

function addSubmitter(event: Event): void {
  const request = (event as CustomEvent<HtmxRequest>).detail;
  const { formData } = request;
  const button = request.triggeringEvent?.submitter as HTMLButtonElement | null | undefined;
  if (!button) return;
  if (button.name && !formData?.getAll(button.name).includes(button.value)) formData?.append(button.name, button.value);
  request.path = button.getAttribute('formaction') ?? request.path;
  request.verb = button.formMethod || request.verb;
}

/**
 * htmx ignores a submit event's submitter and goes by the native button that has focus. That misses a `<lumeo-button>`,
 * and any button that was left while a check ran.
 */
export function tellHtmxTheSubmitter(): void {
  // Capturing, so that the page's own listeners have the last word.
  addEventListener('htmx:configRequest', addSubmitter, true);
}

// htmx ignores a submit event's submitter and goes by the native button that has focus. That misses a `<lumeo-button>`,
// and any button that was left while a check ran.
import { STAND_IN } from '../../element/control-protocol.js';
import { listenFirst, nodeDataOf, type ConfiguredRequest, type PlannedRequest } from './internals.js';

const MULTIPART = '[enctype^=multi],[hx-encoding^=multi],[data-hx-encoding^=multi]';

/** The forms that a `<lumeo-form>` or a field checks. */
export const checkedForms = new WeakSet<Element>();

function isOurForm(element: Element): boolean {
  if (!(element instanceof HTMLFormElement)) return false;
  // A control named "elements" hides that member of its form.
  const members = [...Reflect.get(HTMLFormElement.prototype, 'elements', element)];
  return checkedForms.has(element) || members.some(({ localName }) => localName.startsWith('lumeo-'));
}

/** The button that submitted the form which makes this request, if that form is ours. */
function submitterOf({ elt, triggeringEvent }: PlannedRequest | ConfiguredRequest): HTMLButtonElement | undefined {
  const button = triggeringEvent?.submitter as HTMLButtonElement | null | undefined;
  return button && triggeringEvent!.target === elt && isOurForm(elt) ? button : undefined;
}

function setButton(form: Element | null | undefined, button: HTMLButtonElement | null): void {
  const data = nodeDataOf(form);
  if (data) data.lastButtonClicked = button;
}

/** htmx would otherwise follow the `formaction` of the button that Enter pressed earlier. */
function forgetEarlierButton(click: Event): void {
  const button = (click.composedPath() as HTMLButtonElement[]).find(({ localName }) => localName === 'lumeo-button');
  setButton(button?.form, null);
}

/** htmx adds the pair itself, so `hx-vals` and `hx-params` apply to it. */
function nameButton({ detail: request }: CustomEvent<PlannedRequest>): void {
  const button = submitterOf(request);
  const isStale = nodeDataOf(request.elt)?.lastButtonClicked?.hasAttribute(STAND_IN);
  if (button || isStale) setButton(request.elt, button ?? null);
}

/** htmx chose the address and the method before it could be told of the button. */
function followButton(event: CustomEvent<ConfiguredRequest>): void {
  const request = event.detail;
  const button = submitterOf(request);
  if (!button) return;
  // htmx forgets a button as it loses focus, which this one cannot do.
  if (!button.matches(':focus')) setButton(request.elt, null);
  request.path = button.getAttribute('formaction') ?? request.path;
  // The property would read htmx's put, patch and delete as get.
  const verb = button.getAttribute('formmethod')?.toLowerCase();
  if (!verb || verb === request.verb) return;
  if (verb === 'dialog') event.preventDefault();
  request.verb = verb;
  request.useUrlParams = /get|delete/.test(verb);
  if (!request.elt.closest(MULTIPART)) request.headers['Content-Type'] ??= 'application/x-www-form-urlencoded';
}

/** htmx keeps a native submit button that makes a request of its own from also submitting its form. */
function keepFromSubmitting({ detail: { elt, triggeringEvent } }: CustomEvent<PlannedRequest>): void {
  const isSubmitButton = elt.localName === 'lumeo-button' && (elt as HTMLButtonElement).type === 'submit';
  if (isSubmitButton && triggeringEvent?.type === 'click') triggeringEvent.preventDefault!();
}

export function tellHtmxTheSubmitter(): void {
  listenFirst('click', forgetEarlierButton);
  listenFirst('htmx:confirm', nameButton);
  listenFirst('htmx:confirm', keepFromSubmitting);
  listenFirst('htmx:configRequest', followButton);
}

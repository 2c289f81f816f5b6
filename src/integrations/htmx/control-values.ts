// htmx reads a form through `FormData`, which is right for every control. Outside of that, it sends a custom element's
// `value`, and does not look for one inside an included element.
import { nameOfControl, type Control } from '../../form/binding/control.js';
import { hxAttribute, listenFirst, type ConfiguredRequest, type PlannedRequest } from './internals.js';
import { findSources, isLumeoControl, override, readValues, type Entry } from './read-values.js';

function entriesOf(values: PlannedRequest['etc']['values'] = {}): Entry[] {
  if (values instanceof FormData) return [...values];
  return Object.entries(values ?? {}).flatMap(([name, value]) => {
    const list = value as { forEach?: unknown } & Iterable<Entry[1]>;
    if (list?.forEach) return [...list].map((item): Entry => [name, item]);
    const isJson = typeof value === 'object' && !(value instanceof Blob);
    return [[name, isJson ? JSON.stringify(value) : value] as Entry];
  });
}

/**
 * Values that take the place of those that htmx read. It deletes each of `keys()` from its own, and then adds these.
 * That may be long after `htmx:confirm`, as when a dialog asks first, so they are read only then.
 */
class CorrectedValues extends FormData {
  readonly #request: PlannedRequest;
  /** What a script passed to `htmx.ajax()`. */
  readonly #given: Entry[];

  constructor(request: PlannedRequest) {
    super();
    this.#request = request;
    this.#given = entriesOf(request.etc.values);
  }

  override keys(): FormDataIterator<string> {
    const element = this.#request.elt as Control;
    const sources = findSources(element, this.#request.verb);
    for (const name of [...super.keys()]) this.delete(name);
    for (const entry of override(readValues(element, sources), this.#given)) this.append(...entry);
    // A control that posts nothing may have been given an entry by htmx.
    return [...super.keys(), ...sources.others.filter(isLumeoControl).map(nameOfControl)].values();
  }
}

function correctValues({ detail: request }: CustomEvent<PlannedRequest>): void {
  const { elt, verb, etc } = request;
  // A request that was queued is announced again.
  if (etc.values instanceof CorrectedValues) return;
  const isMisread = elt.localName === 'lumeo-button' || findSources(elt as Control, verb).others.some(isLumeoControl);
  if (isMisread) etc.values = new CorrectedValues(request);
}

/** htmx checks the controls that it includes, if it checks at all, but has not found those inside another element. */
function checkIncluded({ detail }: CustomEvent<ConfiguredRequest>): void {
  const { elt, verb, errors, triggeringEvent } = detail;
  const isChecked = (elt instanceof HTMLFormElement && !elt.noValidate) || hxAttribute(elt, 'validate') === 'true';
  if (!isChecked || triggeringEvent?.submitter?.hasAttribute('formnovalidate')) return;
  for (const control of findSources(elt as Control, verb).others.filter(isLumeoControl)) {
    if (!control.name || errors.some((error) => error.elt === control) || control.checkValidity!()) continue;
    errors.push({ elt: control, message: control.validationMessage, validity: control.validity });
  }
}

export function giveHtmxTheValues(): void {
  listenFirst('htmx:confirm', correctValues);
  listenFirst('htmx:configRequest', checkIncluded);
}

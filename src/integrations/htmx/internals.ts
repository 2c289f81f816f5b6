// What we rely on in htmx 2 beyond its documented events. The tests hold all of it to the real library.

/** What htmx keeps on each element that it has processed. */
interface NodeData {
  /** On a form: the button whose pair, `formaction`, `formmethod` and `formnovalidate` the next request uses. */
  lastButtonClicked?: HTMLButtonElement | null;
  /** The listeners for the element's triggers. */
  listenerInfos?: { trigger: string; listener: EventListener; on: EventTarget }[];
}

/** The `detail` of `htmx:confirm`, which comes before htmx reads any value. */
export interface PlannedRequest {
  elt: Element;
  verb: string;
  triggeringEvent?: Partial<SubmitEvent>;
  /** The options of `htmx.ajax()`. `values` replaces what was read from the page, ahead of `hx-vals` and `hx-params`. */
  etc: { values?: FormData | Record<string, unknown> };
  issueRequest(skipConfirmation: boolean): void;
}

/** The `detail` of `htmx:configRequest`. */
export interface ConfiguredRequest {
  elt: Element;
  verb: string;
  path: string;
  triggeringEvent?: Partial<SubmitEvent>;
  useUrlParams: boolean;
  headers: Record<string, string>;
  errors: { elt: Element; message?: string; validity?: ValidityState }[];
}

export function nodeDataOf(node?: EventTarget | null): NodeData | undefined {
  return (node as { 'htmx-internal-data'?: NodeData } | null | undefined)?.['htmx-internal-data'];
}

/** Reads `hx-NAME`, or else `data-hx-NAME`. */
export function hxAttribute(element: Element, name: string): string | null {
  return element.getAttribute(`hx-${name}`) || element.getAttribute(`data-hx-${name}`);
}

/** Listens while capturing, so that the page's own listeners have the last word. */
export function listenFirst<Type extends Event>(type: string, listener: (event: Type) => void): void {
  globalThis.addEventListener?.(type, listener as EventListener, true);
}

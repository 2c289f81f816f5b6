import { css, unsafeCSS, type CSSResult, type ReactiveController, type ReactiveElement } from '@lit/reactive-element';
import { awaitDefinition } from '../element/definitions.js';
import { matches } from '../element/selecting.js';
import { withSubclasses } from '../element/subclasses.js';
import { addStyles } from '../theme/sheets.js';

const FIELD = ':is(lumeo-form-field,lumeo-form-item)';
const BOX = ':is(lumeo-flex,lumeo-stack)';
const ROW = 'lumeo-flex:not([direction=column i])';

/** A box that ends in a field, unless another box spaces it. `loading.css` has the same rule. */
const NEEDS_MARGIN = `:is(${ROW}:has(>${FIELD}),:has(>${FIELD}:last-child,>${BOX}:last-child>${FIELD})):not(${BOX}>*)`;

export const fieldSpacingStyles: CSSResult = css`
  ::slotted(${unsafeCSS(FIELD)}) {
    --lumeo-field-gap: 0px;
  }

  .row::slotted(${unsafeCSS(FIELD)}) {
    flex: 1 1 12em;
    min-width: 0;
  }

  .ends-in-field {
    margin-bottom: var(--lumeo-field-gap, calc(var(--lumeo-space, 4px) * 5));
  }
`;

/** The same styles with the tags of the page's subclasses, by their text. */
const widenedStyles = new Map<string, CSSResult>();

/** The fields in a box lose their margins, so the box keeps what follows it away in their place. */
export class FieldSpacing implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #slot: HTMLElement;
  #connection?: AbortController;

  constructor(host: ReactiveElement, slot: HTMLElement) {
    this.#host = host;
    this.#slot = slot;
    host.addController(this);
    slot.addEventListener('slotchange', this.#update);
  }

  hostConnected(): void {
    this.#connection = new AbortController();
    this.#update();
  }

  hostUpdated(): void {
    this.#update();
  }

  hostDisconnected(): void {
    this.#connection?.abort();
  }

  readonly #update = (): void => {
    const host = this.#host;
    if (!host.isConnected) return;
    this.#slot.classList.toggle('ends-in-field', matches(host, NEEDS_MARGIN));
    // A child may yet turn out to be a subclass of a field.
    for (const { localName } of host.querySelectorAll(':scope>:not(:defined)')) {
      if (!customElements.get(localName)) awaitDefinition(localName, this.#update, this.#connection!.signal);
    }
    const text = withSubclasses(fieldSpacingStyles.cssText);
    if (text === fieldSpacingStyles.cssText) return;
    if (!widenedStyles.has(text)) widenedStyles.set(text, unsafeCSS(text));
    addStyles(host.renderRoot, widenedStyles.get(text)!);
  };
}

import { setAttribute } from '../../element/create.js';
import { uniqueId } from '../../element/unique-id.js';
import type { Severity } from '../../messages/finding.js';
import type { Place } from './look.js';
import { adoptMessageStyles } from './page-styles.js';
import { readMessages, setCleared, setTextIn, textNodesIn, writeMessages } from './slot-text.js';

/** On a slot while it shows a message. Its value is the severity. */
export const SHOWING = 'data-lumeo-message';
/** On an element that we made, so that it is known for ours in a snapshot of the page too. */
export const MADE = 'data-lumeo-made';

export interface SlotMessage {
  texts: string[];
  severity: Severity;
  isQuiet?: boolean;
}

/** An element that shows the message of one field, or those of a few that make one question. */
export abstract class Slot {
  readonly element: HTMLElement;
  readonly #messages = new Map<object, SlotMessage>();

  constructor(element: HTMLElement) {
    this.element = element;
  }

  get isShowing(): boolean {
    return this.#messages.size > 0;
  }

  show(owner: object, message: SlotMessage): void {
    this.#messages.set(owner, message);
    this.element.id ||= uniqueId('lumeo-message-');
    setAttribute(this.element, 'aria-live', message.isQuiet ? 'off' : 'polite');
    setAttribute(this.element, SHOWING, message.severity);
    this.#write();
    this.open(message);
    adoptMessageStyles(this.element);
  }

  clear(owner: object): void {
    this.#messages.delete(owner);
    if (this.isShowing) return this.#write();
    this.element.removeAttribute(SHOWING);
    setAttribute(this.element, 'aria-live', 'off');
    this.close();
  }

  protected abstract open(message: SlotMessage): void;
  protected abstract close(): void;

  #write(): void {
    writeMessages(this.element, [...new Set([...this.#messages.values()].flatMap(({ texts }) => texts))]);
  }
}

/** It is on the page only while it has a message, so a form without errors is exactly as its author wrote it. */
export class OwnSlot extends Slot {
  readonly #place: Place;

  constructor(element: HTMLElement, place: Place) {
    super(element);
    this.#place = place;
    element.setAttribute(MADE, '');
  }

  protected open({ isQuiet }: SlotMessage): void {
    const [anchor, position] = this.#place;
    if (this.element.isConnected) return;
    // A live region that arrives with its text is not announced, unless it is an alert.
    setAttribute(this.element, 'role', !isQuiet && 'alert');
    anchor.insertAdjacentElement(position, this.element);
  }

  protected close(): void {
    this.element.remove();
  }
}

/** A slot of the page's own. It was empty, held wording for later, or showed an error that the server rendered. */
export class PageSlot extends Slot {
  /** The page's own words for its control's rules, as Bootstrap's feedback holds them. */
  readonly wording?: string;
  readonly #startedHidden: boolean;
  readonly #standingTexts: [node: Text, data: string][];
  /** What we last left in it. */
  #text: string | null;

  constructor(element: HTMLElement, { isRendered, mustHide }: { isRendered: boolean; mustHide: boolean }) {
    super(element);
    this.wording = (!isRendered && readMessages(element).join(' ')) || undefined;
    this.#standingTexts = this.wording ? textNodesIn(element).map((node) => [node, node.data]) : [];
    this.#startedHidden = isRendered || mustHide || element.hasAttribute('hidden');
    if (mustHide && !isRendered) setCleared(element, true);
    this.#text = element.textContent;
  }

  /** The page has put other words into it, as a morph to a server's new markup does. */
  get wasRewritten(): boolean {
    return this.#text !== this.element.textContent;
  }

  override clear(owner: object): void {
    super.clear(owner);
    this.#text = this.element.textContent;
  }

  protected open(): void {
    setCleared(this.element, false);
    this.#text = this.element.textContent;
  }

  protected close(): void {
    writeMessages(this.element, []);
    for (const [node, data] of this.#standingTexts) setTextIn(this.element, node, data);
    adoptMessageStyles(this.element);
    setCleared(this.element, this.#startedHidden);
  }
}

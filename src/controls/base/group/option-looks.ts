import type { CSSResult } from '@lit/reactive-element';
import { create, setAttribute } from '../../../element/create.js';
import { keyword } from '../../../element/mistakes.js';
import { addStyles, removeStyles } from '../../../theme/sheets.js';
import { isDisabled, type ControlHost } from '../control-host.js';
import { cardStyles, segmentStyles } from './option-looks.styles.js';

const APPEARANCES = ['segmented', 'cards'] as const;

/** What a group has added to an option's shadow root. */
interface Look {
  styles: CSSResult;
  descriptionSlot?: HTMLSlotElement;
}

/** The group that last gave each option its styles. */
const lenders = new WeakMap<Element, OptionLooks>();

/**
 * Draws a group's options as segments or cards. The group lends them the styles, so a lone checkbox does not carry
 * them. `::slotted` would not do: an option may be nested at any depth.
 */
export class OptionLooks {
  readonly #host: ControlHost;
  readonly #looks = new Map<Element, Look>();

  constructor(host: ControlHost) {
    this.#host = host;
  }

  /** Gives these options the group's appearance, and takes it from any others that have it. */
  apply(options: readonly Element[]): void {
    const appearance = keyword(this.#host, 'appearance', this.#host.getAttribute('appearance'), APPEARANCES);
    const styles = appearance && (appearance === 'cards' ? cardStyles : segmentStyles);
    if (!styles && !this.#looks.size) return;
    const present = new Set(options);
    for (const [option, look] of this.#looks) {
      if (look.styles !== styles || !present.has(option)) this.#remove(option, look);
    }
    for (const option of options) {
      if (styles && !this.#looks.has(option)) this.#add(option, styles);
      // It is outside the label, so nothing else says that it fades with a disabled input.
      const slot = this.#looks.get(option)?.descriptionSlot;
      if (slot)
        setAttribute(slot.parentElement!, 'aria-disabled', (isDisabled(option) || isDisabled(this.#host)) && 'true');
    }
  }

  /** The words of a card's second line. */
  descriptionOf(option: Element): string {
    const nodes = this.#looks.get(option)?.descriptionSlot?.assignedNodes() ?? [];
    return nodes.map((node) => node.textContent!.trim()).join(' ');
  }

  #add(option: Element, styles: CSSResult): void {
    const root = option.shadowRoot;
    // An option has no root until it connects, and then it tells its group.
    if (!root) return;
    addStyles(root, styles);
    lenders.set(option, this);
    const look: Look = { styles };
    this.#looks.set(option, look);
    if (styles !== cardStyles) return;
    // Outside the label, so that it describes the option and does not lengthen its name.
    look.descriptionSlot = create('slot', { name: 'description' });
    root.append(create('div', { part: 'description' }, look.descriptionSlot));
    look.descriptionSlot.addEventListener('slotchange', () => this.#host.requestUpdate());
  }

  #remove(option: Element, { styles, descriptionSlot }: Look): void {
    // The group that it has moved to may have lent it the same styles.
    const lender = lenders.get(option)!;
    if (lender === this || lender.#looks.get(option)?.styles !== styles) removeStyles(option.shadowRoot!, styles);
    descriptionSlot?.parentElement!.remove();
    this.#looks.delete(option);
  }
}

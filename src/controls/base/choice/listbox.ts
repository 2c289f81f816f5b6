import { create, setAttribute } from '../../../element/create.js';
import type { Choice } from './choices.js';

/** Rows are built a page at a time, as a page comes near the view. */
const PAGE_LENGTH = 50;
/** A list up to this long is built whole, which suits a screen reader's own cursor best. */
const SHORT_LIST = 200;
const KEY_STEPS: Record<string, number | undefined> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };

function createGroup(label: string): HTMLElement {
  const heading = create('div', { part: 'group-label', 'aria-hidden': 'true' }, label);
  return create('div', { part: 'group', role: 'group', 'aria-label': label }, heading);
}

/** An option that holds elements, such as an icon, is shown as a copy of its content. */
function createRow({ label, disabled, element }: Choice, id: string): HTMLElement {
  const content = element?.firstElementChild ? [...element.childNodes].map((node) => node.cloneNode(true)) : [label];
  const row = create('div', { role: 'option', id }, ...content);
  if (disabled) row.ariaDisabled = 'true';
  return row;
}

/** The rows of an open list. Focus stays on the control, which points at the active row. */
export class Listbox {
  readonly element: HTMLElement = create('div', { part: 'listbox', role: 'listbox', id: 'list', tabindex: '-1' });
  choices: readonly Choice[] = [];
  /** The active row was reached by keys, so Tab takes it. */
  isSteered = false;

  readonly #control: HTMLElement;
  #index = -1;
  #chosen: readonly string[] = [];
  #rows: HTMLElement[] = [];
  /** The page of each row. */
  #pages: HTMLElement[] = [];
  /** For each page that is still empty, the rows that belong in it. */
  readonly #unbuilt = new Map<HTMLElement, number[]>();
  readonly #nearView = new IntersectionObserver(
    (entries) => {
      for (const { isIntersecting, target } of entries) if (isIntersecting) this.#build(target as HTMLElement);
    },
    { root: this.element, rootMargin: '600px' },
  );

  constructor(control: HTMLElement, pick: (choice: Choice) => void) {
    this.#control = control;
    let clicked = -1;
    this.element.addEventListener('click', (event) => {
      const index = this.#enabledRowAt(event);
      // In a list that stays open, the second half of a double click would take the choice back.
      const isRepeat = index === clicked && event.detail > 1;
      clicked = index;
      if (index >= 0 && !isRepeat) pick(this.choices[index]);
    });
    this.element.addEventListener('pointermove', (event) => {
      // WebKit reports a move also when the list scrolls under a pointer at rest.
      const index = event.movementX || event.movementY ? this.#enabledRowAt(event) : -1;
      if (index < 0) return;
      this.isSteered = false;
      this.#activate(index);
    });
  }

  get active(): Choice | undefined {
    return this.choices[this.#index];
  }

  show(choices: readonly Choice[]): void {
    this.release();
    this.choices = choices;
    this.#rows = [];
    this.#pages = [];
    this.element.replaceChildren();
    this.element.hidden = !choices.length;
    this.#addEmptyPages();
    for (const [page, indexes] of this.#unbuilt) {
      if (indexes[0] === 0 || choices.length <= SHORT_LIST) {
        this.#build(page);
      } else {
        page.style.height = `calc(${indexes.length} * var(--_row))`;
        this.#nearView.observe(page);
      }
    }
  }

  /** Shows the same options, read anew, without moving the highlight or the rows. */
  renew(choices: readonly Choice[]): void {
    const index = this.#index;
    const { scrollTop } = this.element;
    const builtRows = Object.keys(this.#rows);
    this.show(choices);
    for (const row of builtRows) this.#build(this.#pages[+row]);
    if (!choices[index]?.disabled) this.#activate(index);
    this.element.scrollTop = scrollTop;
  }

  /** Leaves no row active. */
  rest(): void {
    this.isSteered = false;
    this.#activate(-1);
  }

  mark(chosen: readonly string[]): void {
    this.#chosen = chosen;
    this.#rows.forEach((_, index) => this.#paint(index));
  }

  /** Makes the nearest enabled row active, looking in one direction first, and scrolls to it. */
  moveTo(index: number, direction = 1): void {
    const { choices, element } = this;
    const start = Math.max(0, Math.min(index, choices.length - 1));
    const seek = (step: number): number | undefined => {
      let at = start;
      while (choices[at]?.disabled) at += step;
      return choices[at] ? at : undefined;
    };
    const found = seek(direction) ?? seek(-direction);
    if (found === undefined) return;
    // Rows that wrap are taller than was reckoned, and would push this one away if they were built later.
    for (const near of [found - 10, found, found + 10]) this.#build(this.#pages[near]);
    this.#activate(found);
    // scrollIntoView() would scroll the page as well. The margin leaves room for a group's heading.
    const { offsetTop, offsetHeight } = this.#rows[found];
    const lowest = offsetTop + offsetHeight + 4 - element.clientHeight;
    element.scrollTop = Math.max(lowest, Math.min(element.scrollTop, offsetTop - offsetHeight - 4));
  }

  /** Follows an arrow or page key. Gives whether it was one. */
  steer(key: string): boolean {
    const step = KEY_STEPS[key];
    if (!step) return false;
    const startsFromEnd = this.#index < 0 && step < 0;
    this.steerTo(startsFromEnd ? Infinity : this.#index + step, Math.sign(step));
    return true;
  }

  /** As `moveTo`, for a row that a key has led to. */
  steerTo(index: number, direction = 1): void {
    this.moveTo(index, direction);
    this.isSteered = true;
  }

  /** Lets go of the rows and of the control. */
  release(): void {
    this.#nearView.disconnect();
    this.#unbuilt.clear();
    this.#activate(-1);
  }

  /** The index of the row under the pointer, or -1 if there is none or it is disabled. */
  #enabledRowAt({ target }: Event): number {
    const index = this.#rows.indexOf((target as Element).closest('[role=option]')!);
    return this.choices[index]?.disabled ? -1 : index;
  }

  /** A page ends where it is full, and where a group starts or ends. */
  #addEmptyPages(): void {
    let section = this.element;
    let page: HTMLElement;
    let indexes: number[] = [];
    this.choices.forEach(({ group }, index) => {
      const startsSection = index === 0 || group !== this.choices[index - 1].group;
      if (startsSection) section = group ? this.element.appendChild(createGroup(group)) : this.element;
      if (startsSection || indexes.length === PAGE_LENGTH) {
        page = section.appendChild(create('div', { role: 'none' }));
        indexes = [];
        this.#unbuilt.set(page, indexes);
      }
      indexes.push(index);
      this.#pages.push(page);
    });
  }

  #activate(index: number): void {
    const before = this.#index;
    this.#index = index;
    this.#paint(before);
    this.#paint(index);
    setAttribute(this.#control, 'aria-activedescendant', this.#rows[index]?.id);
  }

  #build(page: HTMLElement): void {
    const indexes = this.#unbuilt.get(page);
    if (!indexes) return;
    this.#unbuilt.delete(page);
    page.style.height = '';
    for (const index of indexes) {
      const row = createRow(this.choices[index], `option-${index}`);
      this.#rows[index] = row;
      if (this.choices.length > SHORT_LIST) {
        row.ariaPosInSet = `${index + 1}`;
        row.ariaSetSize = `${this.choices.length}`;
      }
      this.#paint(index);
      page.append(row);
    }
  }

  #paint(index: number): void {
    const row = this.#rows[index];
    if (!row) return;
    const isChosen = this.#chosen.includes(this.choices[index].value);
    const isActive = index === this.#index;
    // In a list for one choice, the ARIA practices have selection follow the highlight.
    setAttribute(row, 'aria-selected', `${this.element.hasAttribute('aria-multiselectable') ? isChosen : isActive}`);
    setAttribute(row, 'part', `option${isChosen ? ' selected' : ''}${isActive ? ' active' : ''}`);
  }
}

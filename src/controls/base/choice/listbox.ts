import { create, setAttribute } from '../../../element/create.js';
import type { Choice } from './choices.js';

/** Rows are built a page at a time, as a page comes near the view. */
const PAGE = 50;
/** A list up to this long is built whole, which suits a screen reader's own cursor best. */
const SHORT = 200;
const STEPS: Record<string, number | undefined> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };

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
  /** The page of each row, and for each page that is still empty the rows that belong in it. */
  #pages: Element[] = [];
  readonly #unbuilt = new Map<Element, number[]>();
  readonly #nearView = new IntersectionObserver(
    (entries) => entries.forEach(({ isIntersecting, target }) => isIntersecting && this.#build(target)),
    { root: this.element, rootMargin: '600px' },
  );

  constructor(control: HTMLElement, pick: (choice: Choice) => void) {
    this.#control = control;
    const atRow = (action: (index: number) => void) => (event: Event) => {
      const index = this.#rows.indexOf((event.target as Element).closest('[role=option]')!);
      if (index >= 0 && !this.choices[index].disabled) action(index);
    };
    this.element.onclick = atRow((index) => pick(this.choices[index]));
    const hover = atRow((index) => {
      this.isSteered = false;
      this.#activate(index);
    });
    // WebKit reports a move also when the list scrolls under a pointer at rest.
    this.element.onpointermove = (event) => (event.movementX || event.movementY) && hover(event);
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
    let section = this.element;
    let page: HTMLElement;
    let indexes: number[] = [];
    choices.forEach(({ group }, index) => {
      const startsSection = !index || group !== choices[index - 1].group;
      if (startsSection) {
        section = this.element;
        if (group) {
          const heading = create('div', { part: 'group-label', 'aria-hidden': 'true' }, group);
          section.append((section = create('div', { part: 'group', role: 'group', 'aria-label': group }, heading)));
        }
      }
      if (startsSection || indexes.length === PAGE) {
        section.append((page = create('div', { role: 'none' })));
        this.#unbuilt.set(page, (indexes = []));
      }
      indexes.push(index);
      this.#pages.push(page);
    });
    for (const [page, { 0: first, length }] of this.#unbuilt) {
      if (!first || choices.length <= SHORT) {
        this.#build(page);
      } else {
        (page as HTMLElement).style.height = `calc(${length} * var(--_row))`;
        this.#nearView.observe(page);
      }
    }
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
      return choices[at] && at;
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
    const step = STEPS[key];
    if (!step) return false;
    this.moveTo(this.#index < 0 && step < 0 ? Infinity : this.#index + step, Math.sign(step));
    return (this.isSteered = true);
  }

  /** Lets go of the rows and of the control. */
  release(): void {
    this.#nearView.disconnect();
    this.#unbuilt.clear();
    this.#activate(-1);
  }

  #activate(index: number): void {
    const before = this.#index;
    this.#index = index;
    this.#paint(before);
    this.#paint(index);
    setAttribute(this.#control, 'aria-activedescendant', this.#rows[index]?.id);
  }

  #build(page: Element): void {
    const indexes = this.#unbuilt.get(page);
    if (!indexes) return;
    this.#unbuilt.delete(page);
    (page as HTMLElement).style.height = '';
    for (const index of indexes) {
      const { label, disabled, element } = this.choices[index];
      const content = element?.firstElementChild
        ? [...element.childNodes].map((node) => node.cloneNode(true))
        : [label];
      const row = (this.#rows[index] = create('div', { role: 'option', id: `option-${index}` }, ...content));
      if (disabled) row.ariaDisabled = 'true';
      if (this.choices.length > SHORT) {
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
    setAttribute(row, 'aria-selected', `${isChosen}`);
    setAttribute(row, 'part', `option${isChosen ? ' selected' : ''}${index === this.#index ? ' active' : ''}`);
  }
}

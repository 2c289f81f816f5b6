import { create, setAttribute, setText } from '../../element/create.js';
import { controlsOf } from '../../extend/index.js';
import { AnswerRow } from './answer-row.js';
import type { Entry, Group } from './outline.js';
import { ROW } from './questions.js';

/** Gives a parent these children. Those that are in order already are not moved. */
function arrange(parent: Element, children: Element[]): void {
  const wanted = new Set(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = child.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}

/** The nodes of a review. Each belongs to an element of the form, and lasts as long as that does. */
export class ReviewView {
  readonly base: HTMLElement = create('div', { part: 'base', tabindex: '-1' });
  /** The row that shows each field and each control. */
  readonly rowOf = new Map<unknown, AnswerRow>();
  readonly #rows = new WeakMap<Element, AnswerRow>();
  readonly #boxes = new WeakMap<Element, HTMLElement>();
  readonly #onChange: (row: AnswerRow) => void;

  constructor(onChange: (row: AnswerRow) => void) {
    this.#onChange = onChange;
  }

  show(entries: Entry[], locale: string, headingLevel: number): void {
    const content = new Map<Element, Element[]>([[this.base, []]]);
    this.rowOf.clear();
    for (const entry of entries) {
      let siblings = content.get(this.base)!;
      for (const [depth, group] of entry.groups.entries()) {
        const box = this.#boxFor(group, headingLevel + depth);
        if (!content.has(box)) {
          siblings.push(box);
          content.set(box, [box.firstElementChild!]);
        }
        siblings = content.get(box)!;
      }
      const { element } = this.#showRow(entry, locale);
      const indenting = entry.groups.filter((group, depth) => depth || group.element.matches(ROW));
      element.style.setProperty('--_indents', `${indenting.length}`);
      // A list cannot hold a heading, so the answers after a group start a new one.
      if (siblings.at(-1)?.localName !== 'dl') {
        const former = element.parentElement;
        const list = former && !content.has(former) ? former : create('dl', { part: 'list' });
        siblings.push(list);
        content.set(list, []);
      }
      content.get(siblings.at(-1)!)!.push(element);
    }
    for (const [parent, children] of content) arrange(parent, children);
  }

  #boxFor({ element, title }: Group, level: number): HTMLElement {
    const box =
      this.#boxes.get(element) ??
      create(
        'div',
        { part: element.matches(ROW) ? 'group row' : 'group', role: 'group' },
        create('div', { part: 'heading', role: 'heading' }),
      );
    this.#boxes.set(element, box);
    setAttribute(box, 'aria-label', title);
    setAttribute(box.firstElementChild!, 'aria-level', `${level}`);
    setText(box.firstElementChild!, title);
    return box;
  }

  #showRow(entry: Entry, locale: string): AnswerRow {
    const row = this.#rows.get(entry.element) ?? new AnswerRow(this.#onChange);
    this.#rows.set(entry.element, row);
    row.show(entry, locale);
    const controls = entry.fields.flatMap(controlsOf);
    for (const key of [...entry.fields, ...controls]) this.rowOf.set(key, row);
    return row;
  }
}

// Shows errors where a Razor page has left room for them, with the classes that jQuery's validation would set.
import type { Field } from '../../controller/field.js';
import { SERVER, serverSource } from '../../controller/finding-source.js';
import { create, setAttribute, setText } from '../../element/create.js';
import { fillList } from '../../element/fill-list.js';
import { isVisible } from '../../element/visibility.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import { MessageBoard } from '../../form/feedback/message-board.js';
import { pathOfName } from '../../form/binding/model-name.js';
import { markedControl } from './data-val.js';

/** The elements whose classes we now set. The others still have those that the server rendered. */
const takenOver = new WeakSet<Element>();

const textsOf = (elements: Element[]): string[] =>
  elements.map((element) => element.textContent!.trim()).filter(Boolean);

/** One form's `asp-validation-for` spans and `asp-validation-summary` lists. */
export class MessageSlots {
  readonly #scope: FormScope;
  /** By path. It is unset until the first scan. */
  #spans?: Map<string, HTMLElement[]>;
  #summaries: HTMLElement[] = [];

  constructor(scope: FormScope) {
    this.#scope = scope;
  }

  /** Finds the spans and summaries, and takes over the errors that the server rendered in new ones. */
  scan(): void {
    const { element, form } = this.#scope;
    const root = form && element.hasAttribute('for') ? form : element;
    this.#summaries = [...root.querySelectorAll<HTMLElement>('[data-valmsg-summary=true]:has(ul)')];
    const spans = new Map<string, HTMLElement[]>();
    this.#spans = spans;

    const adopted = new Set<string>();
    for (const span of root.querySelectorAll<HTMLElement>('[data-valmsg-for]')) {
      const path = pathOfName(this.#scope.state, span.dataset.valmsgFor!);
      spans.set(path, [...(spans.get(path) ?? []), span]);
      if (!takenOver.has(span)) this.#takeOverSpan(span, path, adopted);
    }
    for (const summary of this.#summaries) {
      if (!takenOver.has(summary)) this.#takeOverSummary(summary, adopted);
    }
  }

  /** Shows a field's error. Gives the element in which it can be read, if there is one. */
  showMessage(changed: Field): Element | null | undefined {
    if (!this.#spans) return undefined;
    // A field that has gone must not clear the span of the one that has taken its name.
    const field = this.#scope.state.fields.get(changed.path) ?? changed;
    const binding = field.binding as ControlBinding | undefined;
    const errors = binding ? field.errors.slice(0, 1) : field.errors;
    const text = errors.join(' ');
    const hasError = text !== '';
    const spans = this.#spans.get(field.path);

    if (binding && (spans || markedControl(binding))) {
      for (const control of binding.controls) {
        if (hasError || field.edited) takenOver.add(control);
        if (takenOver.has(control)) control.classList.toggle('input-validation-error', hasError);
      }
    }
    for (const span of spans ?? []) {
      span.classList.toggle('field-validation-error', hasError);
      span.classList.toggle('field-validation-valid', !hasError);
      setAttribute(span, 'aria-live', field.isQuiet ? 'off' : 'polite');
      if (span.dataset.valmsgReplace === 'true') setText(span, text);
    }
    if (!hasError) return undefined;
    // The summary's parent stands in for it, as a page's styles may hide a summary until it is filled.
    return this.#visibleSpanOf(field) ?? this.#summaries[0]?.parentElement;
  }

  updateSummaries(): void {
    for (const summary of this.#summaries) {
      const { notices } = MessageBoard.of(this.#scope)!;
      const errors = notices.filter(({ field, severity }) => severity === 'error' && this.#belongsInSummary(field));
      summary.classList.toggle('validation-summary-errors', errors.length > 0);
      summary.classList.toggle('validation-summary-valid', errors.length === 0);
      // An error that has a control is announced there.
      setAttribute(summary, 'aria-live', errors.some(({ field }) => !field.binding) ? 'polite' : 'off');
      fillList(
        summary.querySelector('ul')!,
        errors,
        () => create('li'),
        (row, { text }) => setText(row, text),
      );
    }
  }

  /**
   * Before a submit, a list that grew at each blur would push the form about.
   * So it has only the errors that it must.
   */
  #belongsInSummary(field: Field): boolean {
    const isFromServer = field.shown[0]?.source.rank === SERVER;
    return this.#scope.state.fields.areRevealed || isFromServer || !this.#visibleSpanOf(field);
  }

  #visibleSpanOf({ path }: Field): Element | undefined {
    return this.#spans?.get(path)?.find((span) => span.textContent && isVisible(span));
  }

  #takeOverSpan(span: Element, path: string, adopted: Set<string>): void {
    takenOver.add(span);
    if (span.matches('.field-validation-error')) this.#adoptErrors(path, textsOf([span]), adopted);
    this.#scope.state.fields.get(path)?.changed();
  }

  #takeOverSummary(summary: Element, adopted: Set<string>): void {
    takenOver.add(summary);
    const rows = [...summary.querySelectorAll('li')];
    this.#adoptErrors('', textsOf(rows), adopted);
    // The rows are not reused, as Razor's placeholder row is hidden by an inline style.
    for (const row of rows) row.remove();
    this.#scope.state.notifier.add();
  }

  /** Makes rendered messages the server's errors at a path. `adopted` has those that this scan has found so far. */
  #adoptErrors(path: string, rendered: string[], adopted: Set<string>): void {
    // A summary repeats the fields' messages. Only the others are about the form as a whole.
    const messages = path ? rendered : rendered.filter((message) => !adopted.has(message));
    if (!messages.length) return;
    for (const message of messages) adopted.add(message);
    const field = this.#scope.state.fields.ensure(path);
    field.setQuiet(true);
    field.setFindings(
      serverSource,
      messages.map((message) => ({ path, message })),
    );
  }
}

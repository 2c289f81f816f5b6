// Shows errors where a Razor page has left room for them, with the classes that jQuery's validation would set.
import type { Field } from '../../controller/field.js';
import { SERVER, serverSource } from '../../controller/finding-source.js';
import { create, setAttribute, setText } from '../../element/create.js';
import { fillList, firstItems } from '../../element/fill-list.js';
import { matches, selectAll } from '../../element/selecting.js';
import { isVisible } from '../../element/visibility.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import { pathOfName } from '../../form/binding/model-name.js';
import { MessageBoard, type Notice } from '../../form/feedback/message-board.js';
import { textOfNotice } from '../../form/feedback/notice-link.js';
import { firstMessage } from '../../form/feedback/shown-message.js';
import { markedControl } from './data-val.js';
import { ownersOf } from './summary-owners.js';

/** The elements whose classes we now set. The others still have those that the server rendered. */
const takenOver = new WeakSet<Element>();

const textsOf = (elements: Element[]): string[] =>
  elements.map((element) => element.textContent!.trim()).filter(Boolean);

const isFlagged = ({ controls }: ControlBinding): boolean =>
  controls.some(({ classList }) => classList.contains('input-validation-error'));

const furtherErrorsOf = (field: Field): string[] => firstMessage([field])?.further ?? [];

/** A control that has a place for its error gets one notice, but Razor's summary lists all that the server said. */
function withFurtherErrors(notice: Notice): Notice[] {
  const further = notice.field.binding && notice.isPlaced ? furtherErrorsOf(notice.field) : [];
  return [notice, ...further.map((text) => ({ ...notice, text }))];
}

/** One form's `asp-validation-for` spans and `asp-validation-summary` lists. */
export class MessageSlots {
  readonly #scope: FormScope;
  /** By path. It is unset until the first scan. */
  #spans?: Map<string, HTMLElement[]>;
  readonly #paths = new Map<HTMLElement, string>();
  #summaries: HTMLElement[] = [];
  readonly #summaryHost = {
    requestUpdate: (): void => this.#scope.state.notifier.add(),
    renderNow: (): void => this.updateSummaries(),
  };

  constructor(scope: FormScope) {
    this.#scope = scope;
  }

  /** Finds the spans and summaries, and takes over the errors that the server rendered in new ones. */
  scan(): void {
    const { element, form, part, state } = this.#scope;
    const root = form && element.hasAttribute('for') ? form : element;
    const searched = part && ([...new Set([...this.#summaries, ...part.touched])] as HTMLElement[]);
    const find = (selector: string): HTMLElement[] =>
      searched?.filter((each) => matches(each, selector) && Node.prototype.contains.call(root, each)) ??
      selectAll<HTMLElement>(root, selector);
    this.#summaries = find('[data-valmsg-summary=true]:has(ul)');
    const spans = (this.#spans ??= new Map());
    const pathsBefore = (searched ?? [...this.#paths.keys()]).flatMap((span) => this.#forget(span) ?? []);

    const adopted = new Map<string, string>();
    for (const span of find('[data-valmsg-for]')) {
      const path = pathOfName(state, span.dataset.valmsgFor!);
      this.#paths.set(span, path);
      spans.set(path, [...(spans.get(path) ?? []), span]);
      if (!takenOver.has(span)) this.#takeOverSpan(span, path, adopted);
    }
    for (const summary of this.#summaries) {
      if (!takenOver.has(summary)) this.#takeOverSummary(summary, adopted);
    }
    // An error whose span has gone needs another place.
    for (const path of pathsBefore) if (!spans.has(path)) state.fields.get(path)?.changed();
  }

  hasSpan({ path }: Field): boolean {
    return !!this.#spans?.has(path);
  }

  /** Shows a field's error. Gives the element in which it can be read, if there is one. */
  showMessage(changed: Field): Element | null | undefined {
    if (!this.#spans) return undefined;
    // A field that has gone must not clear the span of the one that has taken its name.
    const field = this.#scope.state.fields.get(changed.path) ?? changed;
    const binding = field.binding as ControlBinding | undefined;
    const further = this.#summaries.length ? [] : furtherErrorsOf(field);
    const errors = binding ? [...field.errors.slice(0, 1), ...further] : field.errors;
    const text = errors.join(' ');
    const hasError = text !== '';
    const spans = this.#spans.get(field.path);

    if (binding && (spans || markedControl(binding) || isFlagged(binding))) {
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
    const { shownByPage } = this.#scope.places;
    if (hasError && spans?.some((span) => span.textContent === text && isVisible(span))) shownByPage.add(field);
    else shownByPage.delete(field);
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
      const list = summary.querySelector('ul')!;
      fillList(
        list,
        firstItems(errors.flatMap(withFurtherErrors), list, this.#summaryHost),
        () => create('li'),
        (row, notice) => setText(row, textOfNotice(notice)),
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

  /** Gives the path that an element was the span of, if it was one. */
  #forget(span: HTMLElement): string | undefined {
    const path = this.#paths.get(span);
    if (path === undefined) return undefined;
    this.#paths.delete(span);
    const others = this.#spans!.get(path)!.filter((each) => each !== span);
    if (others.length) this.#spans!.set(path, others);
    else this.#spans!.delete(path);
    return path;
  }

  #visibleSpanOf({ path }: Field): Element | undefined {
    return this.#spans?.get(path)?.find((span) => span.textContent && isVisible(span));
  }

  #takeOverSpan(span: Element, path: string, adopted: Map<string, string>): void {
    takenOver.add(span);
    const [message] = span.matches('.field-validation-error') ? textsOf([span]) : [];
    if (message && !adopted.has(path)) {
      adopted.set(path, message);
      this.#adoptError(path, message);
    }
    this.#scope.state.fields.get(path)?.changed();
  }

  /** `adopted` has the messages of the spans that this scan has taken over, by path. */
  #takeOverSummary(summary: Element, adopted: Map<string, string>): void {
    takenOver.add(summary);
    const rows = [...summary.querySelectorAll('li')];
    const messages = textsOf(rows);
    // A summary repeats each span's message once. The same words again are another field's.
    for (const message of adopted.values()) {
      if (messages.includes(message)) messages.splice(messages.indexOf(message), 1);
    }
    const flagged = this.#scope.grouping.bindings.filter(isFlagged);
    const unexplained = flagged.filter(({ path }) => !adopted.has(path));
    ownersOf(messages, flagged, unexplained).forEach((path, index) => this.#adoptError(path, messages[index]));
    // The rows are not reused, as Razor's placeholder row is hidden by an inline style.
    for (const row of rows) row.remove();
    this.#scope.state.notifier.add();
  }

  /** Adds a rendered message to the server's errors at a path. */
  #adoptError(path: string, message: string): void {
    const field = this.#scope.state.fields.ensure(path);
    const others = field.findingsFrom(serverSource).filter((finding) => finding.message !== message);
    field.setQuiet(true);
    field.setFindings(serverSource, [...others, { path, message }]);
  }
}

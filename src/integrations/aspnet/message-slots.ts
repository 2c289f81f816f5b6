import type { Field } from '../../controller/field.js';
import { SERVER, serverSource } from '../../controller/finding-source.js';
import { create, setAttribute, setText } from '../../element/create.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import { isVisible } from '../../element/visibility.js';
import { fillList } from '../../element/fill-list.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import { MessageBoard } from '../../form/feedback/message-board.js';
import { toPath } from '../../model/path.js';
import { dataVal, markedControl } from './data-val.js';
import { expireRemote } from './remote.js';

interface Slots {
  spans: Map<string, HTMLElement[]>;
  summaries: HTMLElement[];
  remotes: ControlBinding[];
}

const slots = new WeakMap<FormScope, Slots>();
/** The elements whose classes are ours to set, and no longer as the server rendered them. */
const taken = new WeakSet<Element>();

const take = (element: Element): boolean => !taken.has(element) && !!taken.add(element);

function mark({ classList }: Element, stem: string, errorEnding: string, hasError: unknown): void {
  classList.toggle(stem + errorEnding, !!hasError);
  classList.toggle(`${stem}valid`, !hasError);
}

/** The span in which a field's error can be read. */
const spanOf = (scope: FormScope, { path }: Field): Element | undefined =>
  slots
    .get(scope)!
    .spans.get(path)
    ?.find((span) => span.textContent && isVisible(span));

function showSummaries(scope: FormScope): void {
  for (const summary of slots.get(scope)!.summaries) {
    // Before a submit, a list that grew at each blur would only push the form about.
    const listed = MessageBoard.of(scope)!.notices.filter(
      ({ field, severity }) =>
        severity === 'error' &&
        (scope.state.fields.areRevealed || field.shown[0]?.source.rank === SERVER || !spanOf(scope, field)),
    );
    mark(summary, 'validation-summary-', 'errors', listed.length);
    setAttribute(summary, 'aria-live', listed.some(({ field }) => !field.binding) ? 'polite' : 'off');
    fillList(
      summary.querySelector('ul')!,
      listed,
      () => create('li'),
      (row, { text }) => setText(row, text),
    );
  }
}

/** Finds a form's message spans and summaries, and takes over the errors that the server rendered in them. */
export function findSlots(scope: FormScope): void {
  const { element, form, state, grouping } = scope;
  // A field that stands alone has no say over the form around it.
  if (!MessageBoard.of(scope)) return;
  const root = (element.hasAttribute('for') && form) || element;
  const find = (selector: string): HTMLElement[] => [...root.querySelectorAll<HTMLElement>(selector)];
  const summaries = find('[data-valmsg-summary=true]:has(ul)');
  const remotes = grouping.bindings.filter(
    (each) => markedControl(each) && dataVal(markedControl(each)!, 'remote-url'),
  );
  const spans: Slots['spans'] = new Map();
  if (!slots.has(scope)) {
    state.notifier.subscribe(() => {
      slots.get(scope)!.remotes.forEach(expireRemote);
      showSummaries(scope);
    });
  }
  slots.set(scope, { spans, summaries, remotes });

  const rendered = new Set<string>();
  const adopt = (path: string, boxes: Element[]): void => {
    const messages = boxes
      .map((box) => box.textContent!.trim())
      .filter((text) => text && (path || !rendered.has(text)));
    const findings = messages.map((message) => (rendered.add(message), { path, message }));
    if (!findings.length) return;
    const field = state.fields.ensure(path);
    field.setQuiet(true);
    field.setFindings(serverSource, findings);
  };
  for (const span of find('[data-valmsg-for]')) {
    const path = toPath(span.dataset.valmsgFor!);
    spans.set(path, [...(spans.get(path) ?? []), span]);
    if (!take(span)) continue;
    if (span.matches('.field-validation-error')) adopt(path, [span]);
    state.fields.get(path)?.changed();
  }
  for (const summary of summaries.filter(take)) {
    const rows = [...summary.querySelectorAll('li')];
    adopt('', rows);
    // Razor's placeholder row is hidden by a style of its own.
    for (const row of rows) row.remove();
    state.notifier.add();
  }
}

export function showInSlots(scope: FormScope, changed: Field): Element | null | undefined {
  const own = slots.get(scope);
  if (!own) return;
  // A field that has gone must not clear the span of the one that has taken its name.
  const field = scope.state.fields.get(changed.path) ?? changed;
  const binding = field.binding as ControlBinding | undefined;
  const text = field.errors.slice(0, binding && 1).join(' ');
  const spans = own.spans.get(field.path);
  for (const control of binding && (spans || markedControl(binding)) ? binding.controls : []) {
    if (text || field.edited) take(control);
    if (taken.has(control)) control.classList.toggle('input-validation-error', !!text);
  }
  for (const span of spans ?? []) {
    mark(span, 'field-validation-', 'error', text);
    setAttribute(span, 'aria-live', field.isQuiet ? 'off' : 'polite');
    if (span.dataset.valmsgReplace === 'true') setText(span, text);
  }
  // A page's styles may hide a summary until it is filled.
  return text ? (spanOf(scope, field) ?? own.summaries[0]?.parentElement) : undefined;
}

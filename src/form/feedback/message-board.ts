import type { Field } from '../../controller/field.js';
import { lateRenders } from '../../element/late-renders.js';
import { sayForm } from '../../messages/sections/form.js';
import { pageWide } from '../../model/page-wide.js';
import type { ControlBinding } from '../binding/control-binding.js';
import { isVisible } from '../../element/visibility.js';
import type { FormScope } from '../binding/form-scope.js';
import type { FeedbackHooks } from './feedback-hooks.js';
import { firstMessage, toShown, type ShownMessage } from './shown-message.js';
import type { SteadyElement } from '../../element/steady-element.js';

export interface Notice extends ShownMessage {
  field: Field;
  /** It can be seen at its field or in a `<lumeo-form-message>`. */
  isPlaced: boolean;
  /** That place, unless it is only a list of the whole form's errors. */
  place?: Element;
}

/** What a form needs from a list of its errors. A feature may give one that is no element. */
export interface Summary extends Pick<SteadyElement, 'renderNow' | 'focus' | 'checkVisibility'> {
  readonly shadowRoot?: ShadowRoot | null;
  requestUpdate(): void;
  matches(selector: string): boolean;
}

/** Text that is the same for notices that look the same. */
const fingerprintOf = (notices: Notice[]): string =>
  notices.map(({ text, severity, isPlaced }) => text + severity + isPlaced).join();

const boards = pageWide('boards', new WeakMap<FormScope, MessageBoard>());

/** Every message that a form shows now, for its summary and for the list at its top. */
export class MessageBoard {
  readonly summaries = new Set<Summary>();
  /** The fields that were refused as a part of the form. A summary lists them as it would after a submit. */
  readonly refused = new WeakSet<Field>();
  /** What the notices read with their fields' names. */
  namedTexts = new WeakMap<Notice, string>();
  /** What those names were made from. Rows may have moved since, or a language may have arrived. */
  #namedFrom?: { order: readonly Field[]; wording: string };
  readonly #notices = new Map<Field, Notice[]>();
  readonly #scope: FormScope;
  readonly #host: SteadyElement;

  static of(scope?: FormScope): MessageBoard | undefined {
    return boards.get(scope!);
  }

  constructor(scope: FormScope, host: SteadyElement) {
    this.#scope = scope;
    this.#host = host;
    boards.set(scope, this);
    let wereRevealed = false;
    scope.state.notifier.subscribe((changed) => {
      const { areRevealed } = scope.state.fields;
      this.update(changed);
      if (areRevealed !== wereRevealed) for (const summary of this.summaries) summary.requestUpdate();
      wereRevealed = areRevealed;
    });
  }

  /** In the order of the page. */
  get notices(): Notice[] {
    return this.#notices.size ? this.#scope.state.fields.all.flatMap((field) => this.#notices.get(field) ?? []) : [];
  }

  /** Those that can be seen nowhere else, so that the form itself must show them. */
  get unplaced(): Notice[] {
    // Asked last, as it makes the browser work out styles.
    const hasSummary = (): boolean => [...this.summaries].some(isVisible);
    return this.notices.filter(({ isPlaced, severity }) => !isPlaced && !(severity === 'error' && hasSummary()));
  }

  noticesOf(field: Field): Notice[] {
    return this.#notices.get(field) ?? [];
  }

  addSummary(summary: Summary): void {
    this.summaries.add(summary);
    this.#host.requestUpdate();
  }

  removeSummary(summary: Summary): void {
    this.summaries.delete(summary);
    this.#host.requestUpdate();
  }

  /** With `isDue`, no message in the page's own markup is left to wait for its turn. */
  update(changed: Iterable<Field>, { isDue = false } = {}): void {
    if (this.#notices.size) this.#renameIfStale();
    for (const field of changed) {
      const before = this.noticesOf(field);
      const notices = this.#findNotices(field, isDue ? undefined : this.#putOff(field));
      if (notices.length) this.#notices.set(field, notices);
      else this.#notices.delete(field);
      if (!isDue && fingerprintOf(before) === fingerprintOf(notices)) continue;
      for (const summary of this.summaries) summary.requestUpdate();
      if (before[0]?.isPlaced === false || notices[0]?.isPlaced === false) this.#host.requestUpdate();
    }
  }

  #renameIfStale(): void {
    const order = this.#scope.state.fields.bound;
    const wording = sayForm('namedMessage', this.#scope.locale) + sayForm('row', this.#scope.locale);
    if (order === this.#namedFrom?.order && wording === this.#namedFrom.wording) return;
    this.#namedFrom = { order, wording };
    this.namedTexts = new WeakMap();
    for (const element of [this.#host, ...this.summaries]) element.requestUpdate();
  }

  /** Has a long form write a message into the page's markup in its turn. Gives the control, as its place until then. */
  #putOff(field: Field): Element | undefined {
    const { isLong, state } = this.#scope;
    const { container, controls } = (field.binding ?? {}) as Partial<ControlBinding>;
    if (!isLong || !controls || container || !(field.shown.length || this.#notices.has(field))) return undefined;
    const write = (): void => {
      this.update([field], { isDue: true });
      // A page's own summary may depend on where the message now is.
      state.notifier.add();
    };
    const waits = state.features.typedFor<FeedbackHooks>().ask('showsBeside', field);
    // The queue goes by where a control is on screen.
    return waits && isVisible(controls[0]) && lateRenders.queue?.putOff(controls[0], write) ? controls[0] : undefined;
  }

  #findNotices(field: Field, placeForNow?: Element): Notice[] {
    const { state, places, form } = this.#scope;
    const hooks = state.features.typedFor<FeedbackHooks>();
    const offered = placeForNow ? [placeForNow] : hooks.askAll('showMessage', field).filter((each) => !!each);
    const first = firstMessage([field]);
    if (!first) return [];
    const binding = field.binding as ControlBinding | undefined;
    const fieldElement = binding ? binding.container?.element : places.at(field.path)[0];
    // A feature that only lists the message in a summary gives the box around that summary.
    const isBeside = (each: Element): boolean => !each.contains(binding?.controls[0].parentNode ?? null);
    const nearest = places.messageElementFor(field.path) ?? fieldElement ?? offered.find(isBeside);
    const place = nearest ?? offered[0];
    // In a form that is hidden as a whole, a field is no worse a place than the top.
    const isFormHidden = (): boolean => !isVisible(this.#host) && !(form && isVisible(form));
    const isPlaced = !!place && (isVisible(place) || isFormHidden());
    const unseen = isPlaced ? [] : (first.further ?? []).map((text) => ({ ...first, text }));
    const messages = binding ? [first, ...unseen] : field.shown.map((finding) => toShown(finding, field));
    const near = isPlaced ? nearest : undefined;
    if (!near && first.severity === 'error' && (binding || field.path)) hooks.notify('errorUnplaced');
    return messages.map(({ text, severity, isQuiet }) => ({ text, severity, isQuiet, field, isPlaced, place: near }));
  }
}

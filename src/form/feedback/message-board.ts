import type { Field } from '../../controller/field.js';
import { pageWide } from '../../model/page-wide.js';
import type { ControlBinding } from '../binding/control-binding.js';
import { dialect } from '../binding/dialect.js';
import { isVisible } from '../../element/visibility.js';
import type { FormScope } from '../binding/form-scope.js';
import { firstMessage, toShown, type ShownMessage } from './shown-message.js';
import type { SteadyElement } from '../../element/steady-element.js';

export interface Notice extends ShownMessage {
  field: Field;
  /** It can be seen at its field or in a `<lumeo-form-message>`. */
  isPlaced: boolean;
}

const lookOf = (notices: Notice[]): string =>
  notices.map(({ text, severity, isPlaced }) => text + severity + isPlaced).join();

const boards = pageWide('boards', new WeakMap<FormScope, MessageBoard>());

/** Every message that a form shows now, for its summary and for the list at its top. */
export class MessageBoard {
  readonly summaries = new Set<SteadyElement>();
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
    scope.state.notifier.subscribe((changed) => this.update(changed));
  }

  /** In the order of the page. */
  get notices(): Notice[] {
    return this.#notices.size ? this.#scope.state.all.flatMap((field) => this.#notices.get(field) ?? []) : [];
  }

  /** Those that the form itself must show. */
  get homeless(): Notice[] {
    const hasSummary = [...this.summaries].some(isVisible);
    return this.notices.filter(({ isPlaced, severity }) => !isPlaced && !(hasSummary && severity === 'error'));
  }

  setSummary(summary: SteadyElement, isPresent: boolean): void {
    this.summaries[isPresent ? 'add' : 'delete'](summary);
    this.#host.requestUpdate();
  }

  update(changed: Iterable<Field>): void {
    for (const field of changed) {
      const before = this.#notices.get(field) ?? [];
      const notices = this.#noticesOf(field);
      if (notices.length) this.#notices.set(field, notices);
      else this.#notices.delete(field);
      if (lookOf(before) === lookOf(notices)) continue;
      for (const summary of this.summaries) summary.requestUpdate();
      if (before[0]?.isPlaced === false || notices[0]?.isPlaced === false) this.#host.requestUpdate();
    }
  }

  #noticesOf(field: Field): Notice[] {
    const slot = dialect?.show(this.#scope, field);
    const first = firstMessage([field]);
    if (!first) return [];
    const scope = this.#scope;
    const binding = field.binding as ControlBinding | undefined;
    const anyPlace = binding ? binding.view?.element : [...(scope.places.get(field.path) ?? [])][0];
    const place = scope.messageFor(field.path) ?? anyPlace ?? slot;
    // In a form that is hidden as a whole, a field is no worse a place than the top.
    const isPlaced = !!place && (isVisible(place) || !(isVisible(this.#host) || (scope.form && isVisible(scope.form))));
    const messages = binding ? [first] : field.shown.map((finding) => toShown(finding, field));
    return messages.map(({ text, severity, isQuiet }) => ({ text, severity, isQuiet, field, isPlaced }));
  }
}

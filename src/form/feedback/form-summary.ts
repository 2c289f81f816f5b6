import type { CSSResultGroup, PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import { SERVER } from '../../controller/finding-source.js';
import { formContext } from '../../element/context.js';
import { create, setAttribute, setText } from '../../element/create.js';
import { languageOf } from '../../element/language.js';
import { tokens } from '../../theme/tokens.js';
import { sayForm } from '../../messages/sections/form.js';
import { ContextLink } from '../../element/context-link.js';
import { followNoticeLink, showNoticeLink, textOfNotice } from './notice-link.js';
import { fillList } from '../../element/fill-list.js';
import { FormScope } from '../binding/form-scope.js';
import { summaryStyles } from './form-summary.styles.js';
import { MessageBoard, type Notice } from './message-board.js';
import { SteadyElement } from '../../element/steady-element.js';

/** Before a submit, a list that grew at each blur would only push the form about. */
function belongsInSummary({ field, severity, isPlaced }: Notice, { state }: FormScope, board: MessageBoard): boolean {
  if (severity !== 'error') return false;
  return (
    state.fields.areRevealed ||
    board.refused.has(field) ||
    !isPlaced ||
    field.findings.some(({ source }) => source.rank === SERVER)
  );
}

/** How many errors a screen reader hears as focus arrives. The list itself has them all. */
const DESCRIBED_ERRORS = 10;

/**
 * Lists a form's errors after a refused submit, each as a link to its control.
 *
 * @tag lumeo-form-summary
 * @csspart base - The box.
 * @csspart heading - The heading.
 * @csspart list - The list.
 * @csspart link - One error.
 */
export class LumeoFormSummary extends SteadyElement {
  static override styles: CSSResultGroup = [tokens, summaryStyles];

  static override properties: PropertyDeclarations = { heading: {} };

  /** Replaces "There is a problem". */
  declare heading?: string;

  readonly #heading = create('h2', { part: 'heading', id: 'heading' });
  readonly #list = create('ul', { part: 'list' });
  readonly #box = create(
    'div',
    { part: 'base', role: 'group', tabindex: '-1', 'aria-labelledby': 'heading' },
    this.#heading,
    this.#list,
  );
  readonly #region = create('div', {}, this.#box);
  readonly #form = new ContextLink(this, formContext, this.#join);
  #scope?: FormScope;
  #board?: MessageBoard;
  #unsubscribe?: () => void;

  /** Focuses the list, if it is showing. */
  override focus(options?: FocusOptions): void {
    this.#box.focus(options);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#region);
    this.#list.addEventListener('click', followNoticeLink);
    return root;
  }

  protected override update(changed: PropertyValues): void {
    const notices = this.#board?.notices.filter((notice) => belongsInSummary(notice, this.#scope!, this.#board!)) ?? [];
    // Any other error has been announced at its field, or comes with a move of focus.
    const hasUnannounced = notices.some(({ isPlaced, isQuiet }) => !isPlaced && !isQuiet);
    const firstTexts = notices.slice(0, DESCRIBED_ERRORS).map(textOfNotice);
    setAttribute(this.#region, 'aria-live', hasUnannounced ? 'polite' : 'off');
    this.#box.hidden = !notices.length;
    setAttribute(this.#box, 'aria-description', firstTexts.join(' '));
    setText(this.#heading, this.heading || sayForm('summaryHeading', languageOf(this)));
    fillList(
      this.#list,
      notices,
      () => create('li', {}, create('a', { part: 'link' })),
      (row, notice) => showNoticeLink(row.firstElementChild!, notice),
    );
    super.update(changed);
  }

  #join(): void {
    const scope = FormScope.of(this.#form.value);
    let wereRevealed = scope?.state.fields.areRevealed;
    this.#unsubscribe?.();
    this.#unsubscribe = scope?.state.notifier.subscribe(() => {
      const { areRevealed } = scope.state.fields;
      if (areRevealed !== wereRevealed) this.requestUpdate();
      wereRevealed = areRevealed;
    });
    this.#board?.removeSummary(this);
    this.#scope = scope;
    this.#board = MessageBoard.of(scope);
    this.#board?.addSummary(this);
    this.requestUpdate();
  }
}

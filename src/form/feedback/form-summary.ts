import type { CSSResultGroup, PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import { formContext } from '../../element/context.js';
import { create, setText } from '../../element/create.js';
import { languageOf } from '../../element/language.js';
import { tokens } from '../../theme/tokens.js';
import { sayForm } from '../../messages/sections/form.js';
import { ContextLink } from '../../element/context-link.js';
import { followNoticeLink, showNoticeLink } from './notice-link.js';
import { fillList, firstItems } from '../../element/fill-list.js';
import { FormScope } from '../binding/form-scope.js';
import { summaryStyles } from './form-summary.styles.js';
import { MessageBoard } from './message-board.js';
import { describeSummary, focusSummary, summaryNotices } from './summary-notices.js';
import { SteadyElement } from '../../element/steady-element.js';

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

  /** Focuses the list, if it is showing. */
  override focus(options?: FocusOptions): void {
    focusSummary(this.#box, options);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#region);
    this.#list.addEventListener('click', followNoticeLink);
    return root;
  }

  protected override update(changed: PropertyValues): void {
    const notices = this.#scope ? summaryNotices(this.#scope) : [];
    describeSummary(this.#region, this.#box, notices);
    this.#box.hidden = !notices.length;
    setText(this.#heading, this.heading || sayForm('summaryHeading', languageOf(this)));
    fillList(
      this.#list,
      firstItems(notices, this.#list, this),
      () => create('li', {}, create('a', { part: 'link' })),
      (row, notice) => showNoticeLink(row.firstElementChild!, notice),
    );
    super.update(changed);
  }

  #join(): void {
    const scope = FormScope.of(this.#form.value);
    this.#board?.removeSummary(this);
    this.#scope = scope;
    this.#board = MessageBoard.of(scope);
    this.#board?.addSummary(this);
    this.requestUpdate();
  }
}

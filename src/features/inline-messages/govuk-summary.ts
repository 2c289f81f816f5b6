import type { Field } from '../../controller/field.js';
import { create, setAttribute } from '../../element/create.js';
import { firstItems } from '../../element/fill-list.js';
import { closest } from '../../element/selecting.js';
import { pressUnderWay } from '../../element/steady-element.js';
import { isVisible } from '../../element/visibility.js';
import { faceOf, type Control } from '../../form/binding/control.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import { destinationOf, focusField } from '../../form/feedback/focus.js';
import { MessageBoard, type Notice, type Summary } from '../../form/feedback/message-board.js';
import { describeSummary, focusSummary, summaryNotices } from '../../form/feedback/summary-notices.js';
import { sayForm } from '../../messages/sections/form.js';
import { GovukWording } from './govuk-wording.js';
import type { PageSlots } from './page-slots.js';
import { adoptMessageStyles } from './page-styles.js';
import type { RenderedErrors } from './rendered-errors.js';
import { itemsFor, readMessages, setCleared, textNodesIn, writeText } from './slot-text.js';
import { MADE, SHOWING } from './slot.js';

const BOX = '.govuk-error-summary';

function createBox(): HTMLElement {
  const title = create('h2', { class: 'govuk-error-summary__title' });
  const list = create('ul', { class: 'govuk-list govuk-error-summary__list' });
  const body = create('div', { class: 'govuk-error-summary__body' }, list);
  return create('div', { class: 'govuk-error-summary', [MADE]: '' }, create('div', { role: 'alert' }, title, body));
}

/** Lists a form's errors in GOV.UK's error summary: the page's own, or else one at the top of the form. */
export class GovukSummary implements Summary {
  readonly #scope: FormScope;
  readonly #board: MessageBoard;
  readonly #rendered: RenderedErrors;
  readonly #wording: GovukWording;
  readonly #ownBox = createBox();
  readonly #fields = new WeakMap<Element, Field>();
  #box = this.#ownBox;
  #isDue = false;

  constructor(scope: FormScope, rendered: RenderedErrors, pageSlots: PageSlots) {
    this.#wording = new GovukWording(scope, pageSlots);
    this.#scope = scope;
    this.#rendered = rendered;
    this.#board = MessageBoard.of(scope)!;
    this.#board.addSummary(this);
  }

  /** Takes over a summary that the page has, and the errors that the server rendered in it. */
  scan(): void {
    if (this.#box !== this.#ownBox && this.#box.isConnected) return;
    const { visibleForm } = this.#scope;
    const boxes = [...(visibleForm.getRootNode() as ParentNode).querySelectorAll<HTMLElement>(`${BOX}:has(ul)`)];
    const box = boxes.find((each) => each !== this.#ownBox && this.#isForThisForm(each));
    // It came with a snapshot of the page.
    if (box?.hasAttribute(MADE)) return box.remove();
    this.#box = box ?? this.#ownBox;
    if (!box) return;
    this.#ownBox.remove();
    if (!box.hasAttribute(SHOWING) && !box.hidden) for (const item of box.querySelectorAll('li')) this.#adopt(item);
    this.requestUpdate();
  }

  dispose(): void {
    this.#board.removeSummary(this);
    this.renderNow();
  }

  requestUpdate(): void {
    if (!this.#isDue) void Promise.resolve(pressUnderWay()).then(() => this.#isDue && this.renderNow());
    this.#isDue = true;
  }

  renderNow(): void {
    const scope = this.#scope;
    const box = this.#box;
    const notices = this.#isInUse ? this.#wording.withoutRepeats(summaryNotices(scope)) : [];
    this.#isDue = false;
    scope.watcher.flush();
    if (box !== this.#ownBox) setCleared(box, !notices.length);
    else if (!notices.length) box.remove();
    else if (!box.isConnected) Element.prototype.prepend.call(scope.visibleForm, box);
    if (box === this.#ownBox) writeText(box.querySelector('h2')!, sayForm('summaryHeading', scope.locale));
    setAttribute(box, SHOWING, notices.length > 0 && 'summary');
    setAttribute(box, 'tabindex', '-1');
    setAttribute(box, 'role', 'group');
    setAttribute(box, 'aria-label', box.querySelector('h2')?.textContent.trim());
    describeSummary(box.querySelector('[role=alert]') ?? box, box, notices, this.#wording.textOf);
    const list = box.querySelector('ul')!;
    itemsFor(list, firstItems(notices, list, this).length).forEach((item, index) =>
      this.#showItem(item, notices[index]),
    );
    list.addEventListener('click', this.#follow);
    adoptMessageStyles(box);
    scope.watcher.skip();
  }

  focus(): void {
    // GOV.UK's own script takes the tabindex away again when the summary loses focus.
    this.#box.tabIndex = -1;
    focusSummary(this.#box);
  }

  matches(selector: string): boolean {
    return this.#box.matches(selector);
  }

  checkVisibility(): boolean {
    return this.#isInUse && isVisible(this.#scope.visibleForm);
  }

  /** An author's `<lumeo-form-summary>` goes first. */
  get #isInUse(): boolean {
    return this.#board.summaries.size === 1 && this.#board.summaries.has(this);
  }

  /** GOV.UK puts its summary above the page's heading, which is often outside the form. */
  #isForThisForm(box: Element): boolean {
    const { element, visibleForm } = this.#scope;
    const form = closest(box, 'form,lumeo-form');
    if (form) return form === visibleForm || form === element;
    const links = [...box.querySelectorAll('a[href^="#"]')];
    if (links.length) return links.some((link) => this.#fieldOf(link));
    const root = element.getRootNode() as ParentNode;
    return root.querySelectorAll('[inline-messages=govuk i]').length === 1;
  }

  #fieldOf(link: Element | null): Field | undefined {
    const { element, grouping } = this.#scope;
    const target = (element.getRootNode() as Document).getElementById(link?.getAttribute('href')?.slice(1) ?? '');
    // GOV.UK's script gives a file input's id to the button that it puts beside it.
    const box = target?.matches('.govuk-file-upload-button') ? target.parentElement : target;
    const control = box && (grouping.bindingOf(box) ? box : box.querySelector('input,select,textarea'));
    return control ? grouping.bindingOf(control)?.field : undefined;
  }

  #adopt(item: Element): void {
    const field = this.#fieldOf(item.querySelector('a')) ?? this.#scope.state.fields.ensure('');
    this.#wording.noteListed(readMessages(item));
    // The item repeats the message beside its control, if there is one.
    if (field.binding && this.#rendered.sharersOf(field)) return;
    this.#rendered.adopt({ fields: [field], messages: readMessages(item) });
  }

  #showItem(item: Element, notice: Notice): void {
    const control = destinationOf(this.#scope, notice.field)?.focusTarget as Control | undefined;
    const link = item.querySelector('a') ?? (control && item.appendChild(create('a')));
    writeText(control ? link! : item, this.#wording.textOf(notice));
    if (!link) return;
    setCleared(link, !link.textContent);
    if (control) for (const node of textNodesIn(item)) if (node.parentNode === item) node.data = '';
    setAttribute(link, 'href', control && `#${faceOf(control).id}`);
    this.#fields.set(link, notice.field);
  }

  readonly #follow = (event: Event): void => {
    const field = this.#fields.get((event.target as Element).closest('a')!);
    if (!field) return;
    event.preventDefault();
    // GOV.UK's own script would go there a second time.
    event.stopPropagation();
    focusField(this.#scope, field);
  };
}

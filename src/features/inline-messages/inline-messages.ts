import type { Field } from '../../controller/field.js';
import { serverSource } from '../../controller/finding-source.js';
import { pressUnderWay } from '../../element/steady-element.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import { MessageBoard } from '../../form/feedback/message-board.js';
import type { FormFeature } from '../../form/form-feature.js';
import { wordFinding, type Finding } from '../../messages/finding.js';
import { isEqual } from '../../model/compare.js';
import { govukLook } from './govuk-look.js';
import { GovukSummary } from './govuk-summary.js';
import { MessageView } from './message-view.js';
import { PageSlots } from './page-slots.js';
import { adoptMessageStyles } from './page-styles.js';
import { RenderedErrors } from './rendered-errors.js';
import { readSettings, reportIfInsideForm, type Settings } from './settings.js';

/** The feature behind `inline-messages`, `invalid-class` and `message-class`. */
export class InlineMessages implements FormFeature {
  readonly name = 'inline-messages';
  readonly observedAttributes = ['inline-messages', 'invalid-class', 'message-class'];
  readonly #scope: FormScope;
  readonly #pageSlots: PageSlots;
  readonly #rendered: RenderedErrors;
  /** The fields whose controls have lost any classes that the server gave them. */
  readonly #wiped = new WeakSet<Field>();
  /** There is none while the form has none of the attributes. */
  #view?: MessageView;
  #summary?: GovukSummary;

  constructor(scope: FormScope) {
    this.#scope = scope;
    this.#pageSlots = new PageSlots(scope);
    this.#rendered = new RenderedErrors(scope);
  }

  afterScan(): void {
    const settings = readSettings(this.#scope.element);
    const wanted = settings.look || settings.invalidClass ? settings : undefined;
    if (!isEqual(wanted, this.#view?.settings)) this.#restart(wanted);
    if (!settings.look) return;
    reportIfInsideForm(this.#scope);
    adoptMessageStyles(this.#scope.visibleForm);
    this.#view!.removeLeftovers();
    for (const error of this.#pageSlots.scan(settings)) this.#rendered.adopt(error);
    this.#rendered.adoptRailsList();
    this.#summary?.scan();
  }

  /** Words that the page keeps in a control's slot are its message for the rules of its markup. */
  checkValue(found: Finding | undefined, binding: ControlBinding): Finding | undefined {
    // A form's first check comes before its first `afterScan`.
    if (!found || found.code === 'custom' || !this.#scope.element.hasAttribute('inline-messages')) return found;
    return { ...found, message: (context) => this.#pageSlots.of(binding)?.wording ?? wordFinding(found, context) };
  }

  valueChanged(field: Field): void {
    this.#rendered.noteEdit(field);
  }

  showMessage(field: Field): Element | undefined {
    const view = this.#view;
    if (!view) return undefined;
    const press = pressUnderWay();
    // A message that came or went now would move a button from under the pointer.
    if (press) void press.then(() => field.changed());
    else this.#show(view, field);
    if (!view.answersFor(field)) return undefined;
    return view.slotOf(field) ?? (field.binding as ControlBinding).focusTarget;
  }

  showsBeside(field: Field): boolean {
    return !!this.#view?.answersFor(field);
  }

  beforeFocus(field: Field): void {
    if (this.showsBeside(field)) MessageBoard.of(this.#scope)!.update([field], { isDue: true });
  }

  #show(view: MessageView, field: Field): void {
    const { watcher } = this.#scope;
    // Our own nodes are no reason to search the form again.
    watcher.flush();
    view.show(field);
    this.#wipeIfAnswered(view, field);
    watcher.skip();
  }

  #wipeIfAnswered(view: MessageView, field: Field): void {
    const sharers = this.#rendered.sharersOf(field);
    const isAnswered = sharers
      ? !sharers[0].findingsFrom(serverSource).length
      : field.edited && !this.#wiped.has(field);
    if (!isAnswered) return;
    if (sharers) this.#rendered.forget(sharers);
    for (const each of sharers ?? [field]) {
      this.#wiped.add(each);
      if (each.binding) view.wipe((each.binding as ControlBinding).controls);
    }
  }

  #restart(settings?: Settings): void {
    const scope = this.#scope;
    const { fields } = scope.state;
    for (const field of fields.all) this.#view?.clear(field);
    this.#summary?.dispose();
    this.#view = settings ? new MessageView(scope, this.#pageSlots, settings) : undefined;
    this.#summary = settings?.look === govukLook ? new GovukSummary(scope, this.#rendered, this.#pageSlots) : undefined;
    for (const field of fields.all) if (field.shown.length) field.changed();
  }
}

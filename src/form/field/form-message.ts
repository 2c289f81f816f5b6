import type { CSSResultGroup, PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import { formContext } from '../../element/context.js';
import { reportMistake } from '../../element/mistakes.js';
import { getAt } from '../../model/access.js';
import { isRecord } from '../../model/compare.js';
import { toPath } from '../../model/path.js';
import { tokens } from '../../theme/tokens.js';
import { ContextLink } from '../../element/context-link.js';
import { FieldPart, partStyles } from './field-part.js';
import type { FieldView } from './field-view.js';
import { FormScope } from '../binding/form-scope.js';
import { createMessageRegion, showMessage } from '../feedback/message-region.js';
import { messageStyles } from '../feedback/message-region.styles.js';
import { firstMessage, type ShownMessage } from '../feedback/shown-message.js';

/**
 * Shows the message of its field, or of the field that `for` names, in place of the field's own.
 * With neither, it shows the messages about the whole form.
 *
 * @tag lumeo-form-message
 * @csspart message - The message. It also has the part `error`, `warning` or `info`.
 * @csspart further-errors - A server's other errors, under the first.
 */
export class LumeoFormMessage extends FieldPart {
  static override styles: CSSResultGroup = [tokens, messageStyles, partStyles];

  static override properties: PropertyDeclarations = { for: {} };

  /** The name of the field to follow, from anywhere in the form. */
  declare for?: string;

  readonly #region = createMessageRegion();
  readonly #form = new ContextLink(this, formContext, this.#register);
  #leave?: () => void;

  /** @internal */
  protected override joined(): void {
    this.#register();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.#region);
    return root;
  }

  protected override update(changed: PropertyValues): void {
    if (changed.has('for')) this.#register();
    showMessage(this.#region, this.#ownField ? this.#messageOfField(this.#ownField) : this.#messageOfPath());
    super.update(changed);
  }

  get #ownField(): FieldView | undefined {
    return this.for ? undefined : this.view;
  }

  /** Tells the field or the form that the message shows here. */
  #register(): void {
    const view = this.#ownField;
    this.#leave?.();
    this.#leave = view
      ? view.addMessagePart(this)
      : FormScope.of(this.#form.value)?.places.add(toPath(this.for ?? ''), this);
    this.requestUpdate();
  }

  #messageOfField(view: FieldView): ShownMessage | undefined {
    const [first] = view.messageParts!;
    return first === this ? view.ownMessage : undefined;
  }

  #messageOfPath(): ShownMessage | undefined {
    const scope = FormScope.of(this.#form.value);
    const path = toPath(this.for ?? '');
    if (scope?.places.messageElementFor(path) !== this) return undefined;
    const { fields, values } = scope.state;
    const field = fields.ensure(path);
    const message = firstMessage([field]);
    // Until the form has been validated, the control may be still to come.
    const shouldExist = path && !message && fields.areRevealed && !values.isRetired(path);
    // An object with no keys yet has no control either.
    if (shouldExist && !isRecord(getAt(values.current, path)) && !fields.within(path).some(({ binding }) => binding)) {
      reportMistake(this, `for="${this.for}" names no field. Give the name of a control in the same form.`);
    }
    // With no control to mend, the first error would never make way for the next, so all are shown.
    const showsAll = message && !field.binding && field.errors.length;
    return showsAll ? { ...message, text: field.errors.join(' '), further: [] } : message;
  }
}

import type { ControlBinding } from '../../form/binding/control-binding.js';
import { groupLabelOf } from '../../form/binding/control-label.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import type { Notice } from '../../form/feedback/message-board.js';
import { withName } from '../../form/feedback/named-text.js';
import { textOfNotice } from '../../form/feedback/notice-link.js';
import { rowNamesOf } from '../../form/feedback/row-names.js';
import type { PageSlots } from './page-slots.js';

/** Words the items of GOV.UK's summary. That system wants a page's own message to read the same there as at its question. */
export class GovukWording {
  readonly #scope: FormScope;
  readonly #pageSlots: PageSlots;
  readonly #listedByServer = new Set<string>();

  constructor(scope: FormScope, pageSlots: PageSlots) {
    this.#scope = scope;
    this.#pageSlots = pageSlots;
  }

  noteListed(texts: string[]): void {
    for (const text of texts) this.#listedByServer.add(text);
  }

  readonly textOf = (notice: Notice): string => {
    const { field, text } = notice;
    const binding = field.binding as ControlBinding | undefined;
    if (!binding) return textOfNotice(notice);
    const [control] = binding.controls;
    const isPagesOwn = this.#listedByServer.has(text) || this.#pageSlots.of(binding)?.wording === text;
    if (isPagesOwn && !rowNamesOf(this.#scope.state.fields, field, control).length) return text;
    // "Day" does not say which date is meant.
    const question = control.closest('.govuk-date-input') ? groupLabelOf(control) : undefined;
    return withName(textOfNotice(notice), question, field.locale);
  };

  /** The boxes of a date may all have one message. */
  withoutRepeats(notices: Notice[]): Notice[] {
    return notices.filter((notice, index) => {
      const before = notices[index - 1];
      return !notice.place || notice.place !== before?.place || this.textOf(notice) !== this.textOf(before);
    });
  }
}

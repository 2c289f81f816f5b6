import { setAttribute } from '../../element/create.js';
import type { InnerAria } from '../base/aria/inner-aria.js';
import type { Wording } from '../base/wording.js';
import type { RangeEntry } from './range-entry.js';
import { nameSide } from './range-format.js';
import { SIDES, type Side } from './range-value.js';

/** Takes what the first box has been told about the whole control, and makes it fit each of the two. */
export function describeBoxes(entry: RangeEntry, aria: InnerAria, wording: Wording, wrongSide?: Side): void {
  const first = entry.input('start');
  const { ariaInvalid, ariaRequired } = first;
  const labelledBy = first.ariaLabelledByElements ?? [];
  const hasOwnLabels = labelledBy.some((element) => element.localName !== 'label') || !aria.name;
  const referredText = hasOwnLabels && labelledBy.map(({ textContent }) => textContent?.trim()).join(' ');
  const label = referredText || aria.name || wording.label;
  aria.applyTo(entry.input('end'));
  for (const side of SIDES) {
    const input = entry.input(side);
    const isOtherSideWrong = !!wrongSide && side !== wrongSide;
    // A reference would win over the name that says which box this is.
    input.ariaLabelledByElements = null;
    setAttribute(input, 'aria-label', nameSide(side, { label, locale: wording.locale }));
    setAttribute(input, 'aria-required', ariaRequired);
    setAttribute(input, 'aria-invalid', ariaInvalid && isOtherSideWrong ? 'false' : ariaInvalid);
  }
}

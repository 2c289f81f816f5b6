import { sayForm } from '../../messages/sections/form.js';
import { sayMask } from '../../messages/sections/mask.js';
import type { Faults } from '../base/value/faults.js';
import type { Wording } from '../base/wording.js';
import { describeMask, takesOnlyDigits, type Mask } from './mask.js';
import { bareText, type MaskedText } from './masked-text.js';

/** What is wrong with the text of a mask input. */
export function findMaskFaults(
  mask: Mask,
  masked: MaskedText,
  isRequired: boolean,
  wording: Wording,
): Faults | undefined {
  if (!bareText(masked)) {
    if (!isRequired) return undefined;
    const validationMessage = sayForm('required', wording.locale, { label: wording.label });
    return { validity: { valueMissing: true }, validationMessage };
  }
  if (!mask.length || masked.fit === 'complete') return undefined;

  const key = takesOnlyDigits(mask) ? 'maskDigits' : 'maskCharacters';
  const params = { label: wording.label, count: mask.filter(({ slot }) => slot).length, format: describeMask(mask) };
  return { validity: { badInput: true }, validationMessage: sayMask(key, wording.locale, params) };
}

import { sayForm } from '../../messages/sections/form.js';
import { saySignature } from '../../messages/sections/signature.js';
import type { Faults } from '../base/value/faults.js';
import type { Wording } from '../base/wording.js';
import { MAX_NAME_LENGTH } from './name-mark.js';
import type { Signature } from './signature.js';

export function isUnshowable({ files, isUnreadable }: Signature): boolean {
  return !!isUnreadable || files.length > 1;
}

export function findSignatureFaults(
  signature: Signature,
  isRequired: boolean,
  { locale, label }: Wording,
): Faults | undefined {
  if (isUnshowable(signature)) {
    return { validity: { badInput: true }, validationMessage: saySignature('signatureUnreadable', locale, { label }) };
  }
  if (signature.name.length > MAX_NAME_LENGTH) {
    const validationMessage = sayForm('maxLength', locale, { label, count: MAX_NAME_LENGTH });
    return { validity: { badInput: true }, validationMessage };
  }
  if (!isRequired || signature.files.length) return undefined;
  return { validity: { valueMissing: true }, validationMessage: sayForm('requiredSignature', locale, { label }) };
}

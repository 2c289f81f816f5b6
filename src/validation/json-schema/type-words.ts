import type { generatedMessages } from '../../messages/sections/generated.js';
import type { CatalogueKey } from './catalogue-finding.js';

interface TypeWords {
  /** The error for a value that is not of the type. */
  message: CatalogueKey;
  /** Its name, in a chooser or in a list of types. */
  kind: keyof typeof generatedMessages;
}

export const WORDS_OF_TYPE: Record<string, TypeWords> = {
  string: { message: 'text', kind: 'kindText' },
  number: { message: 'number', kind: 'kindNumber' },
  integer: { message: 'wholeNumber', kind: 'kindWholeNumber' },
  boolean: { message: 'yesOrNo', kind: 'kindYesOrNo' },
  array: { message: 'list', kind: 'kindList' },
  object: { message: 'group', kind: 'kindGroup' },
};

// The last resort for a value of any kind: a text box that holds it as JSON.
import { sayGenerated } from '../../messages/sections/generated.js';
import { withKeys } from '../../validation/json-schema/key-steps.js';
import { createLumeo } from './create-lumeo.js';
import { setOwnCheck } from './own-checks.js';
import { useConverter } from './value-converter.js';

const EXAMPLE = '{"size": 2}';

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export const holdsJson = (box: Element): boolean => parse((box as HTMLTextAreaElement).value) !== undefined;

export function buildJsonBox(defaultValue: unknown): HTMLElement {
  const box = createLumeo('textarea', {
    'data-lumeo-json': '',
    autocapitalize: 'off',
    spellcheck: 'false',
  }) as HTMLTextAreaElement;
  useConverter(box, defaultValue, {
    toText: (value) => (value == null ? '' : JSON.stringify(withKeys(value), null, 2)),
    // Text that is not yet JSON still counts as a change.
    fromText(text) {
      const value = parse(text);
      return value === undefined ? text : value;
    },
  });
  setOwnCheck(box, (locale, label) => {
    if (!box.value.trim() || holdsJson(box)) return undefined;
    return sayGenerated('invalidJson', locale, { label, example: EXAMPLE });
  });
  return box;
}

import { reportMistake } from '../../element/mistakes.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import type { Finding } from '../../messages/finding.js';
import { sayForm } from '../../messages/sections/form.js';

/**
 * A form that was moved into a document without Lumeo keeps its elements, but those that are written there stay
 * undefined, and would be neither checked nor sent. Gives the error for that.
 */
export function findUndefinedElement({ visibleForm, shadowRoots }: FormScope): Finding | undefined {
  if (visibleForm.ownerDocument === document) return undefined;
  const element = [visibleForm, ...shadowRoots]
    .flatMap((tree) => [...tree.querySelectorAll(':not(:defined)')])
    .find(({ localName }) => localName.startsWith('lumeo-'));
  if (!element) return undefined;
  reportMistake(element, 'it is not defined where its form has been moved to. Load Lumeo in that document too.');
  return { path: '', message: ({ locale }) => sayForm('partNotLoaded', locale) };
}

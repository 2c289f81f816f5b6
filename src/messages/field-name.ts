import { humanize, type MessageContext } from './finding.js';
import { sayForm } from './sections/form.js';

/** The name of a field in a sentence: its label, or else words made from its path. */
export function nameOf(path: string, context: MessageContext): string {
  return context.labelOf(path) || humanize(path) || sayForm('thisField', context.locale);
}

import type { Field } from './field.js';
import { markupSource, unreadableSource } from './finding-source.js';

/** Runs the rules that a field has in its markup, such as `required` and `same-as`. */
export function runMarkupChecks(field: Field): void {
  const found = field.disabled ? undefined : field.binding?.check(field.value);
  const isUnreadable = found?.code === 'bad-input';
  field.setFindings(unreadableSource, found && isUnreadable ? [found] : []);
  field.setFindings(markupSource, found && !isUnreadable ? [found] : []);
}

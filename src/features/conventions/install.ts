import { useInEveryForm } from '../../form/form-feature.js';
import { conventions } from '../list/row-keeper.js';
import { FormConventions } from './form-conventions.js';
import { takeOver } from './take-over.js';

/** Makes `convention` work on every list. */
export function installConventions(): void {
  useInEveryForm('conventions', (scope) => scope.owner && new FormConventions(scope));
  conventions.takeOver ??= takeOver;
  for (const list of conventions.waiting) list.requestUpdate();
  conventions.waiting.clear();
}

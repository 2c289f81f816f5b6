import { useInEveryForm } from '../../form/form-feature.js';
import { IgnoreHidden } from './ignore-hidden.js';

/** Makes `ignore-hidden` work on every form. */
export function installIgnoreHidden(): void {
  useInEveryForm('ignore-hidden', (scope) => scope.owner && new IgnoreHidden(scope));
}

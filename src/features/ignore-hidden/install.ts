import { useInEveryForm } from '../../form/form-feature.js';

/** Makes `ignore-hidden` work on every form. */
export function installIgnoreHidden(): void {
  useInEveryForm('ignore-hidden', () => undefined);
}

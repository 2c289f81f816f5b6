import { useInEveryForm } from '../../form/form-feature.js';

/** Makes `convention` work on every list. */
export function installConventions(): void {
  useInEveryForm('conventions', () => undefined);
}

import { useInEveryForm } from '../../extend/index.js';
import { Totals } from './totals.js';

/** Makes `compute` work in every form. */
export function installComputed(): void {
  useInEveryForm('computed', (form, host) => host && new Totals(form));
}

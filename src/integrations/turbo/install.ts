import { useInEveryForm } from '../../form/form-feature.js';
import { notePasswords, restoreValue, saveValues } from './snapshot-values.js';

/** Keeps what was typed into custom controls through Turbo's Back button. */
export function installTurbo(): void {
  useInEveryForm('turbo', (scope) => ({
    name: 'turbo',
    attached: (signal) => addEventListener('turbo:before-cache', () => saveValues(scope), { signal }),
    afterScan: () => 'Turbo' in window && notePasswords(scope),
    beforeBind: restoreValue,
  }));
}

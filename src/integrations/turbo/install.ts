import { useInEveryForm } from '../../form/form-feature.js';
import { restoreValue, saveValue } from './snapshot-values.js';

/** Keeps what was typed into custom controls through Turbo's Back button. */
export function installTurbo(): void {
  useInEveryForm('turbo', ({ grouping }) => ({
    name: 'turbo',
    attached: (signal) =>
      addEventListener('turbo:before-cache', () => grouping.bindings.forEach(saveValue), { signal }),
    beforeBind: restoreValue,
  }));
}

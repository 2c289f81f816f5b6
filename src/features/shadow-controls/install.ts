import { useInEveryForm } from '../../form/form-feature.js';
import { adoptStrayControls } from './stray-controls.js';

/** Makes controls that stand in another shadow root than their `<form>` take part in its submits. */
export function installShadowControls(): void {
  useInEveryForm('shadow-controls', (scope) => ({
    name: 'shadow-controls',
    attached(signal) {
      if (scope.owner && scope.form) adoptStrayControls(scope, scope.form, signal);
    },
  }));
}

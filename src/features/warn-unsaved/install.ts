import { formElementOf, useInEveryForm } from '../../form/form-feature.js';
import { LeaveWarning } from './leave-warning.js';

/** Makes `warn-unsaved` work on every `<lumeo-form>`. */
export function installWarnUnsaved(): void {
  useInEveryForm('warn-unsaved', (scope) => {
    const host = formElementOf(scope);
    return host && new LeaveWarning(host, scope);
  });
}

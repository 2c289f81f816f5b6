import { formElementOf, useInEveryForm } from '../../form/form-feature.js';
import { Sending } from './sending.js';

/** Makes every `<lumeo-form>` go on from a submit that has passed its checks. */
export function installSending(): void {
  useInEveryForm('sending', (scope) => {
    const host = formElementOf(scope);
    return host && new Sending(host, scope);
  });
}

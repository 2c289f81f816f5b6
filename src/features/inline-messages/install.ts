import { useInEveryForm } from '../../form/form-feature.js';

/** Makes `inline-messages`, `invalid-class` and `message-class` work on every form. */
export function installInlineMessages(): void {
  useInEveryForm('inline-messages', () => undefined);
}

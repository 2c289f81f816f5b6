import { useInEveryForm } from '../../form/form-feature.js';
import { InlineMessages } from './inline-messages.js';

/** Makes `inline-messages`, `invalid-class` and `message-class` work on every form. */
export function installInlineMessages(): void {
  useInEveryForm('inline-messages', (scope) => scope.owner && new InlineMessages(scope));
}

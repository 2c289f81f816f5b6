import { useInEveryForm } from '../../form/form-feature.js';
import { MessageBubble } from './message-bubble.js';

/** Shows a message beside the focused control, when its only other place is out of view. */
export function installMessageBubble(): void {
  useInEveryForm('message-bubble', (scope) => scope.owner && new MessageBubble(scope));
}

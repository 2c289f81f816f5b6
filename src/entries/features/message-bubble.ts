import { installMessageBubble } from '../../features/message-bubble/install.js';

installMessageBubble();

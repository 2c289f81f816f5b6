import { installInlineMessages } from '../../features/inline-messages/install.js';

installInlineMessages();

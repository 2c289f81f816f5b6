import { installReplies } from '../../features/replies/install.js';

installReplies();

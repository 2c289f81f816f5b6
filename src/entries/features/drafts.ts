import { installDrafts } from '../../features/drafts/install.js';

installDrafts();

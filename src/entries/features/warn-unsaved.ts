import { installWarnUnsaved } from '../../features/warn-unsaved/install.js';

installWarnUnsaved();

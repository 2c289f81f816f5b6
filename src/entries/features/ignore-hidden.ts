import { installIgnoreHidden } from '../../features/ignore-hidden/install.js';

installIgnoreHidden();

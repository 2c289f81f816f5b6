import { installShadowControls } from '../../features/shadow-controls/install.js';

installShadowControls();

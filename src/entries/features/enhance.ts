import { installEnhance } from '../../features/enhance/install.js';

installEnhance();

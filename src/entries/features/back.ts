import { installBack } from '../../features/back/install.js';

installBack();

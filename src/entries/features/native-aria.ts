import { installNativeAria } from '../../features/native-aria/install.js';

installNativeAria();

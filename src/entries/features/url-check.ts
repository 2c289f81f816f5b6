import { installUrlCheck } from '../../features/url-check/install.js';

installUrlCheck();

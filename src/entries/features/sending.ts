import { installSending } from '../../features/sending/install.js';

installSending();

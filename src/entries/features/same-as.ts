import { installSameAs } from '../../features/same-as/install.js';

installSameAs();

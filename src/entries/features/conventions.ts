import { installConventions } from '../../features/conventions/install.js';

installConventions();

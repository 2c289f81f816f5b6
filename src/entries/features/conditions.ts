import { installConditions } from '../../features/conditions/install.js';

installConditions();

import { installTurbo } from '../../integrations/turbo/install.js';

installTurbo();

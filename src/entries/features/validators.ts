import { installValidators } from '../../features/validators/install.js';

installValidators();

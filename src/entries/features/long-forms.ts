import { installLongForms } from '../../features/long-forms/install.js';

installLongForms();

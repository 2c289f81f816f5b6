import { installLoneFields } from '../../features/lone-fields/install.js';

installLoneFields();

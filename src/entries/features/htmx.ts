import { installHtmx } from '../../integrations/htmx/install.js';

installHtmx();

import { installHtmx } from '../../integrations/htmx/install.js';
import { tellHtmxTheSubmitter } from '../../integrations/htmx/submitter.js';

installHtmx();
// A <lumeo-button> needs this in a form that has no field, too.
tellHtmxTheSubmitter();

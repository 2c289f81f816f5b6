import { installLoneFields } from '../features/lone-fields/install.js';
import { installNativeAria } from '../features/native-aria/install.js';
import { installSameAs } from '../features/same-as/install.js';
import { installUrlCheck } from '../features/url-check/install.js';
import { installValidators } from '../features/validators/install.js';
import { installHtmx } from '../integrations/htmx/install.js';
import { installTurbo } from '../integrations/turbo/install.js';

/** What the entry of a field brings with it. The loader fetches each only for a page that needs it. */
export function installFieldFeatures(): void {
  installLoneFields();
  installNativeAria();
  installSameAs();
  installValidators();
  installUrlCheck();
  installHtmx();
  installTurbo();
}

import { installBack } from '../features/back/install.js';
import { installEnhance } from '../features/enhance/install.js';
import { installLongForms } from '../features/long-forms/install.js';
import { installMessageBubble } from '../features/message-bubble/install.js';
import { installMissingFeatures } from '../features/missing/install.js';
import { installQuery } from '../features/query/install.js';
import { installSending } from '../features/sending/install.js';
import { installShadowControls } from '../features/shadow-controls/install.js';
import { installWarnUnsaved } from '../features/warn-unsaved/install.js';
import { installFieldFeatures } from './field-features.js';

/** What the entry of a form brings with it. The loader fetches each only for a page that needs it. */
export function installFormFeatures(): void {
  installFieldFeatures();
  installSending();
  installShadowControls();
  installQuery();
  installEnhance();
  installWarnUnsaved();
  installMessageBubble();
  installBack();
  installLongForms();
  installMissingFeatures();
}

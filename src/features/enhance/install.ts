import { useInEveryForm } from '../../form/form-feature.js';
import { installReplies } from '../replies/install.js';
import { installSending } from '../sending/install.js';
import { EnhancedSend } from './enhanced-send.js';

/** Makes `enhance` work on every form. */
export function installEnhance(): void {
  installSending();
  installReplies();
  useInEveryForm('enhance', () => new EnhancedSend());
}

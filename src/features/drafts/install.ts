import { useInEveryForm } from '../../extend/index.js';
import { Drafts, type DraftHost } from './drafts.js';

/** Makes `draft` work on every form. */
export function installDrafts(): void {
  useInEveryForm('drafts', (form, host) => host && new Drafts(form, host as DraftHost));
}

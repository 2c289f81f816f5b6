import { useInEveryForm } from '../../form/form-feature.js';
import { tellHtmxTheSubmitter } from './submitter.js';

/** Makes htmx send the button that a person pressed, also after a wait for checks. */
export function installHtmx(): void {
  useInEveryForm('htmx', () => ({ name: 'htmx', attached: tellHtmxTheSubmitter }));
}

import { isUsedInEveryForm, useInEveryForm } from '../../form/form-feature.js';
import { giveHtmxTheValues } from './control-values.js';
import { triggerHtmxOnChange } from './default-trigger.js';
import { checkedForms, tellHtmxTheSubmitter } from './submitter.js';

/** Makes htmx treat Lumeo's controls and buttons as it does native ones, in a form or outside any. */
export function installHtmx(): void {
  if (isUsedInEveryForm('htmx')) return;
  triggerHtmxOnChange();
  tellHtmxTheSubmitter();
  giveHtmxTheValues();
  useInEveryForm('htmx', (scope) => ({
    name: 'htmx',
    attached(signal) {
      const { form } = scope;
      if (!form) return;
      checkedForms.add(form);
      signal.addEventListener('abort', () => checkedForms.delete(form));
    },
  }));
}

import { installSameAs } from '../../features/same-as/install.js';
import { installValidators } from '../../features/validators/install.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import { MessageBoard } from '../../form/feedback/message-board.js';
import { useInEveryForm, type FormFeature } from '../../form/form-feature.js';
import { withDataValOptions } from './field-options.js';
import { markEntriesOfPlainForm, markInvariantEntries } from './invariant-entries.js';
import { MessageSlots } from './message-slots.js';
import { hasRemoteRule, restartStaleCheck } from './remote.js';
import { checkRules } from './rules.js';

function createFeature(scope: FormScope): FormFeature {
  const slots = new MessageSlots(scope);
  let remoteBindings: ControlBinding[] = [];
  let isSubscribed = false;

  function onFormChange(): void {
    remoteBindings.forEach(restartStaleCheck);
    slots.updateSummaries();
  }

  function afterScan(): void {
    // A field outside any `<lumeo-form>` has no message board, and must leave the page around it alone.
    if (!MessageBoard.of(scope)) return;
    if (!isSubscribed) scope.state.notifier.subscribe(onFormChange);
    isSubscribed = true;
    const found = new Set(scope.grouping.lastFound);
    const others = remoteBindings.filter((binding) => binding.field && !found.has(binding));
    remoteBindings = [...others, ...[...found].filter(hasRemoteRule)];
    slots.scan();
  }

  return {
    name: 'aspnet',
    observedAttributes: ['data-valmsg-for'],
    attached: (signal) => markInvariantEntries(scope, signal),
    afterScan,
    fieldOptions: (options, binding) => withDataValOptions(binding, options),
    checkValue: (found, binding, value) => checkRules(binding, value, found),
    showsBeside: (field) => slots.hasSpan(field),
    showMessage: (field) => slots.showMessage(field),
  };
}

/** Makes every form read ASP.NET's `data-val` markup, in place of jQuery's unobtrusive validation. */
export function installAspNet(): void {
  // First, as a `[Compare]` rule rewords what it finds.
  installSameAs();
  installValidators();
  useInEveryForm('aspnet', createFeature);
  globalThis.document?.addEventListener('formdata', markEntriesOfPlainForm);
}

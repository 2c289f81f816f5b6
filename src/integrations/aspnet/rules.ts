import { isVisible } from '../../element/visibility.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import type { Control } from '../../form/binding/control.js';
import type { Finding } from '../../messages/finding.js';
import { firstBrokenRule } from './broken-rule.js';
import { dataVal, hasRule, markedControl, ruleMessage } from './data-val.js';
import { restartStaleCheck } from './remote.js';

/** Whether the browser refuses, for the `type` that Razor wrote, a value that .NET accepts. */
function isOnlyBrowsersRule({ code }: Finding, control: Control): boolean {
  if (code === 'type') return hasRule(control, control.type!);
  // With no `step`, the browser wants whole numbers and whole minutes. Only an integer property has no `number` rule.
  const hasDefaultStep = code === 'step' && control.localName === 'input' && !control.hasAttribute('step');
  return hasDefaultStep && (hasRule(control, 'number') || /time/.test(control.type!));
}

/** Razor's rule for a finding of the form's own checks. */
function ruleForFinding({ code }: Finding): string | undefined {
  if (code === 'bad-input') return 'number';
  if (code === 'same-as') return 'equalto';
  return undefined;
}

function withRazorMessage(finding: Finding, control: Control): Finding {
  const rule = ruleForFinding(finding);
  const message = rule && dataVal(control, rule);
  return message ? { ...finding, message } : finding;
}

/** Checks a value by its control's `data-val` rules. `found` is what the form's own checks have found. */
export function checkRules(binding: ControlBinding, value: unknown, found?: Finding): Finding | undefined {
  const control = markedControl(binding);
  if (!control) return found;
  restartStaleCheck(binding);

  let finding: Finding | undefined;
  // Text that the browser cannot read gives an empty value, which must not be reported as a missing one.
  const rule = found?.code === 'bad-input' ? undefined : firstBrokenRule(control, value);
  if (rule) finding = { path: binding.path, code: rule, message: ruleMessage(binding, control, rule) };
  else if (found && !isOnlyBrowsersRule(found, control)) finding = withRazorMessage(found, control);
  // Razor pages hide a field to switch its rules off.
  return finding && binding.controls.some(isVisible) ? finding : undefined;
}

// Turbo's Back button shows a clone of the page. A native control's clone keeps what was typed; a custom one's does not.
import type { ControlBinding } from '../../form/binding/control-binding.js';

const DRAFT = 'data-lumeo-draft';

export function saveDraft(binding: ControlBinding): void {
  const [control] = binding.controls;
  if (control.localName.includes('-') && control.type !== 'password' && !control.files)
    control.setAttribute(DRAFT, JSON.stringify(binding.read() ?? null));
}

export function restoreDraft(binding: ControlBinding): void {
  const [control] = binding.controls;
  const draft = control.getAttribute(DRAFT);
  control.removeAttribute(DRAFT);
  if (draft) binding.write(JSON.parse(draft));
}

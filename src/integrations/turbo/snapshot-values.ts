// Turbo's Back button shows a clone of the page. A native control's clone keeps what was typed; a custom one's does not.
import type { ControlBinding } from '../../form/binding/control-binding.js';

const SAVED_VALUE = 'data-lumeo-draft';

export function saveValue(binding: ControlBinding): void {
  const [control] = binding.controls;
  const isCustom = control.localName.includes('-');
  if (!isCustom || control.type === 'password' || control.files) return;
  control.setAttribute(SAVED_VALUE, JSON.stringify(binding.readShown() ?? null));
}

export function restoreValue(binding: ControlBinding): void {
  const [control] = binding.controls;
  const saved = control.getAttribute(SAVED_VALUE);
  control.removeAttribute(SAVED_VALUE);
  if (saved) binding.write(JSON.parse(saved));
}

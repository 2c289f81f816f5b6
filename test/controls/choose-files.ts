import { settled } from '../support/waiting.js';

export const fileOf = (name, size = 1, type = '') => new File(['x'.repeat(size)], name, { type, lastModified: 1 });

export function transferOf(...files) {
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  return transfer;
}

/** What the picker does as it closes. No test can drive the system's own dialog. */
export async function chooseFiles(control, ...files) {
  const input = control.shadowRoot?.querySelector('input') ?? control;
  control.focus();
  input.files = transferOf(...files).files;
  input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  input.dispatchEvent(new Event('change', { bubbles: true }));
  await settled();
}

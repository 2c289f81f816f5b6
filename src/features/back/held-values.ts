// Reading what a field's controls hold, and putting it back.
import { modelValue, savedState } from '../../element/control-protocol.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import { readSingle, writeControls } from '../../form/binding/control-values.js';
import { isCheckable, type Control } from '../../form/binding/control.js';
import { isEqual } from '../../model/compare.js';
import type { Held } from './records.js';

export type RestorableControl = Control & {
  [savedState]?: unknown;
  formStateRestoreCallback?(state: unknown, mode: string): void;
};

const describeFile = ({ name, size }: File): string => `${size} ${name}`;
const isSimple = (value: unknown): boolean => value === null || /string|number|boolean/.test(typeof value);

export function filesIn({ controls: [control] }: ControlBinding): File[] {
  return [...(control.files ?? [])];
}

/** Gives nothing for a value that cannot be kept as text. */
export function readHeld(binding: ControlBinding): Held | undefined {
  const { controls } = binding;
  const [control]: RestorableControl[] = controls;
  if (isCheckable(control) && !(modelValue in control)) {
    return { ticked: controls.filter(({ checked }) => checked).map(({ value }) => value!) };
  }
  const state = control[savedState];
  if (typeof state === 'string') return { state };
  if (control.files) return { files: filesIn(binding).map(describeFile) };
  if (savedState in control) return undefined;
  // As a number, 1.50 would come back as 1.5.
  const value = control instanceof HTMLInputElement ? control.value : readSingle(control);
  return [value].flat().every(isSimple) ? { value } : undefined;
}

function lacksOption(control: Control, value: unknown): boolean {
  return (
    control instanceof HTMLSelectElement && !control.multiple && ![...control].some((each) => each.value === value)
  );
}

/** `restoredFiles` are those that the browser has put back, though perhaps into the wrong controls. */
export function writeHeld(binding: ControlBinding, held: Held, restoredFiles: File[]): void {
  const { controls, field } = binding;
  const [control]: RestorableControl[] = controls;
  const { state, ticked, files, value } = held;
  if (state) {
    control.formStateRestoreCallback?.(state, 'restore');
  } else if (ticked) {
    for (const box of controls) box.checked = ticked.includes(box.value!);
  } else if (files) {
    const known = [...filesIn(binding), ...restoredFiles];
    const found = files.flatMap((wanted) => known.find((file) => describeFile(file) === wanted) ?? []);
    if (!isEqual(found, filesIn(binding))) writeControls(controls, false, found);
  } else if (value !== undefined) {
    if (!lacksOption(control, value)) writeControls(controls, false, value);
  } else if (field!.isDirtyWith(binding.read())) {
    binding.write(field!.initial);
    // The page may have been told of the value that has just gone.
    binding.state.announceChange(field!, 'person');
  }
}

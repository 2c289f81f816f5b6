// A schema may ask for a file as text. This makes a file upload hold a data URL for each of its files.
import { defaultModelValue, modelValue, pendingWork } from '../../element/control-protocol.js';
import { baseTagOf } from '../../element/subclasses.js';
import { isEqual } from '../../model/compare.js';
import { markConverted } from './value-converter.js';

/** With the file's name in it, as react-jsonschema-form writes one. A file that cannot be read gives a blank. */
function readAsUrl(file: File): Promise<string> {
  const name = `;name=${encodeURIComponent(file.name)};base64,`;
  const reader = new FileReader();
  reader.readAsDataURL(file);
  return new Promise((resolve) => {
    reader.onloadend = () => resolve(`${reader.result ?? ''}`.replace(';base64,', () => name));
  });
}

/** Any other text gives a file that is no image, which a signature pad refuses in words. */
function toFile(url: string): File {
  const [, type, base64] = /^data:([^;,]*)[^,]*;base64,(.*)$/s.exec(url) ?? [];
  try {
    return new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], 'signature', { type });
  } catch {
    return new File([url], 'signature');
  }
}

/** A loaded URL stays until a file is chosen. A signature pad shows it, and an upload cannot. */
export function holdDataUrls(control: HTMLElement, isList: boolean, defaultValue: unknown): void {
  const upload = control as HTMLElement & { files: ArrayLike<File> };
  const blank = isList ? [] : '';
  let held = defaultValue ?? blank;
  let files: File[] = [];
  let work: Promise<void> | undefined;

  /** The form may ask before any listener of ours has heard of the change. */
  function followFiles(): void {
    const chosen = Array.from(upload.files ?? []);
    if (isEqual(chosen, files)) return;
    files = chosen;
    held = blank;
    work = undefined;
    if (!chosen.length) return;
    work = Promise.all(chosen.map(readAsUrl)).then((urls) => {
      if (files !== chosen) return;
      held = isList ? urls : urls[0];
      control.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
      work = undefined;
    });
  }

  function write(value: unknown): void {
    if (isEqual(value, held)) return;
    const isShown = baseTagOf(control) === 'lumeo-signature-pad' && typeof value === 'string' && !!value;
    upload.files = files = isShown ? [toFile(value)] : [];
    held = value ?? blank;
    work = undefined;
  }

  const following = (read: () => unknown) => (): unknown => {
    followFiles();
    return read();
  };

  markConverted(control);
  Object.defineProperties(control, {
    [defaultModelValue]: { value: held },
    [modelValue]: { get: following(() => held), set: write },
    [pendingWork]: { get: following(() => work) },
  });
}

import type { Conversions } from '../base/value/conversions.js';
import { fileConversions } from '../base/files/file-value.js';
import { fileOfDataUrl } from './png.js';
import { signatureOfFiles, signatureOfName, type Signature } from './signature.js';

interface SavedSignature {
  name?: string;
  fileName?: string;
  dataUrl?: string;
}

/** Browsers bring back only files that are on disk, so the bytes are saved as text. */
function toState({ name, files, dataUrl }: Signature): string | File[] {
  if (name) return JSON.stringify({ name });
  return dataUrl ? JSON.stringify({ fileName: files[0].name, dataUrl }) : files;
}

function fromState(text: string): Signature | undefined {
  try {
    const { name, fileName, dataUrl } = JSON.parse(text) as SavedSignature;
    return name ? signatureOfName(name) : signatureOfFiles([fileOfDataUrl(dataUrl!, fileName)]);
  } catch {
    // This is text from autofill, which must not sign for anyone.
    return undefined;
  }
}

/** Leaves out the nameless, empty file that stands for none in a form's data. */
export function filesOfModel(model: unknown): File[] {
  return fileConversions
    .fromModel(model instanceof FileList ? [...model] : model)
    .filter((file) => file.name || file.size);
}

export const signatureConversions: Omit<Conversions<Signature>, 'fromModel'> = {
  toModel: ({ files }) => [...files],
  toEntries: ({ files }) => fileConversions.toEntries(files),
  toState,
  fromState,
  fromStateFiles: signatureOfFiles,
};

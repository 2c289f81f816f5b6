import type { Mark } from './marks.js';
import { markOfName } from './name-mark.js';
import { drawPng, fileOfDataUrl } from './png.js';
import { traceImage } from './trace-image.js';

/** A browser's history is no place for more than this. */
const MAX_SAVED_BYTES = 500_000;

/** One state of the pad, which Undo can go back to. */
export interface Signature {
  readonly files: File[];
  /** The text in the box. */
  readonly name: string;
  marks: readonly Mark[];
  /** The file's bytes, as they are kept for Back. */
  dataUrl?: string;
  /** The file is no image. */
  isUnreadable?: boolean;
  /** Is there until a given file has been read, and the members above are final. */
  reading?: Promise<void>;
}

/** A file that a pad has made comes back with its strokes, as when a framework builds a step anew from its model. */
const madeHere = new WeakMap<File, Signature>();

export function blankSignature(name = ''): Signature {
  return { files: [], name, marks: [] };
}

export function signatureOfMarks(marks: readonly Mark[], name = ''): Signature {
  const dataUrl = drawPng(marks);
  const signature = { files: [fileOfDataUrl(dataUrl)], name, marks, dataUrl };
  madeHere.set(signature.files[0], signature);
  return signature;
}

export function signatureOfName(name: string): Signature {
  const mark = markOfName(name);
  return mark ? signatureOfMarks([mark], name) : blankSignature(name);
}

export function signatureOfFiles(files: File[]): Signature {
  const [file] = files;
  if (files.length !== 1) return { ...blankSignature(), files };
  const known = madeHere.get(file);
  if (known) return known;
  // Until the file has been read, its type is all there is to go by.
  const signature: Signature = {
    ...blankSignature(),
    files,
    isUnreadable: !/^image\/|^$|octet-stream/.test(file.type),
  };
  signature.reading = readInto(signature, file);
  return signature;
}

async function readInto(signature: Signature, file: File): Promise<void> {
  try {
    signature.marks = [await traceImage(file)];
    signature.isUnreadable = false;
    if (file.size <= MAX_SAVED_BYTES) signature.dataUrl = await readDataUrl(file);
  } catch {
    signature.isUnreadable = true;
  }
  signature.reading = undefined;
}

function readDataUrl(file: File): Promise<string | undefined> {
  const reader = new FileReader();
  reader.readAsDataURL(file);
  return new Promise((resolve) => {
    reader.onloadend = () => resolve((reader.result as string | null) ?? undefined);
  });
}

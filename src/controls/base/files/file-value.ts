import { isFile } from '../../../element/any-window.js';
import type { Conversions } from '../value/conversions.js';

/** Leaves out whatever is not a file, and any second mention of one. */
export function onlyFiles(items: unknown[]): File[] {
  return [...new Set(items)].filter((item) => isFile(item));
}

export const fileConversions: Conversions<File[]> = {
  toModel: (files) => [...files],
  fromModel: (model) => onlyFiles([model].flat()),
  // With no file, HTML posts a nameless, empty one.
  toEntries: (files) => (files.length ? files : [new File([], '', { type: 'application/octet-stream' })]),
  toState: (files) => files,
  fromStateFiles: (files) => files,
};

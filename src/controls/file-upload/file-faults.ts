import { writeSize } from '../../messages/file-size.js';
import { sayControl } from '../../messages/sections/controls.js';
import type { Wording } from '../base/wording.js';
import { acceptedTypes, isAccepted, nameOfType, readSize } from './file-limits.js';

/** The limits, as the element's properties give them. */
export interface FileLimits {
  readonly accept: string;
  readonly maxSize: string;
  readonly maxFiles: number;
  readonly multiple: boolean;
}

export function faultOfFile(file: File, { accept, maxSize }: FileLimits): 'fileType' | 'fileSize' | undefined {
  if (!isAccepted(file, acceptedTypes(accept))) return 'fileType';
  return file.size > readSize(maxSize) ? 'fileSize' : undefined;
}

/** The message for the first file that breaks a limit, or else for too many files. */
export function describeBrokenLimit(files: File[], limits: FileLimits, { locale, label }: Wording): string | undefined {
  for (const file of files) {
    const fault = faultOfFile(file, limits);
    if (!fault) continue;
    const types = [...new Set(acceptedTypes(limits.accept).map(nameOfType))];
    const size = writeSize(readSize(limits.maxSize), locale, 'floor');
    return sayControl(fault, locale, { label, file: file.name, types, size });
  }
  const count = limits.multiple ? limits.maxFiles : 1;
  return count >= 0 && files.length > count ? sayControl('fileCount', locale, { label, count }) : undefined;
}

// Questions about a flat schema that both coercion and the choice of fields ask.
import { joinPath } from '../../model/path.js';
import { stepOfKey } from './key-steps.js';
import type { Schema } from './schema.js';

export const isFile = (flat: Schema): boolean => flat.format === 'binary' || flat['x-data-type'] === 'upload';

export const isNumeric = (flat: Schema): boolean => flat.type === 'number' || flat.type === 'integer';

/** A constant needs no control. A boolean one is the exception: it is a box that must be ticked. */
export const isFixed = (flat: Schema): boolean => 'const' in flat && flat.type !== 'boolean';

/** The path of one property of the object at `path`. In a tuple the key is an index. */
export const propertyPath = (flat: Schema, path: string, key: string): string =>
  joinPath(path, flat.prefixItems ? Number(key) : stepOfKey(key));

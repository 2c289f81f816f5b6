import { isObject, type Model } from '../../model/access.js';
import { hasParts } from '../../model/compare.js';
import { allows, containersFor, shapesAt, typesIn, type Shape } from '../shapes/shape.js';
import { convertDate, convertDateText, STARTS_AS_DATE_OR_TIME } from './dates.js';
import { fromText, UNREADABLE } from './from-text.js';
import { mapParts } from './map-parts.js';

/**
 * Where values come from.
 * - `controls`: a form in the browser. A select or a text box holds text, whatever it stands for.
 * - `entries`: a native post, which has been given its types as it was read.
 * - `data`: JSON, or a program. Text is never taken for a number.
 */
export type ValueSource = 'controls' | 'entries' | 'data';

function fromControl(value: unknown, types: Shape[]): unknown {
  if (types.every(({ kind }) => kind === 'array') && !Array.isArray(value)) {
    // One control, or none that is chosen, posts the same as a list of one or of none.
    if (value === null || value === '') return [];
    return typeof value === 'string' ? [value] : value;
  }
  // A schema may have its own message for an empty date.
  if (value === '' && types.every(({ kind }) => kind === 'date')) return value;
  const isTextOnly = types.every(({ kind }) => kind === 'string');
  const text = typeof value === 'number' && isTextOnly ? `${value}` : value;
  const typed = typeof text === 'string' ? fromText(text, types) : text;
  return typed === UNREADABLE ? value : typed;
}

/** Data has its types already, but for dates and files. Looking up every other value would slow a large body. */
function mayChangeInData(value: unknown): boolean {
  return typeof value === 'string' ? STARTS_AS_DATE_OR_TIME.test(value) : isObject(value);
}

/** A list without rows has no controls, and so no key in the model. */
function withEmptyLists(group: Model, objects: Shape[]): Model {
  const isRequiredList = (key: string): boolean => {
    const shapes = shapesAt(objects, key);
    return shapes.length > 0 && shapes.every(({ kind }) => kind === 'array');
  };
  const keys = objects.length === 1 ? (objects[0].keys ?? []) : [];
  const missing = keys.filter((key) => !(key in group) && isRequiredList(key));
  if (!missing.length) return group;
  const lists = Object.fromEntries(missing.map((key) => [key, []]));
  return Object.setPrototypeOf({ ...group, ...lists }, Object.getPrototypeOf(group));
}

/** Gives values the types that their schema takes, and changes nothing that is given. What does not fit stays as it is. */
export function toSchemaTypes(model: unknown, rootShapes: Shape[], source: ValueSource): unknown {
  const isFromControls = source === 'controls';
  const ancestors = new Set<unknown>();

  function convertParts(value: Model, types: Shape[]): unknown {
    const containers = containersFor(value, types);
    // A file control holds a list, even for one file.
    if (!containers.length && Array.isArray(value) && value.length < 2 && allows(types, 'file'))
      return value[0] ?? null;
    if (!containers.length || containers.some(({ convertsItself }) => convertsItself)) return value;
    ancestors.add(value);
    const converted = mapParts(value, (part, step) =>
      isFromControls || mayChangeInData(part) ? convert(part, shapesAt(containers, step)) : part,
    );
    ancestors.delete(value);
    return isFromControls && !Array.isArray(value) ? withEmptyLists(converted, containers) : converted;
  }

  function convert(given: unknown, shapes: Shape[]): unknown {
    const types = typesIn(shapes);
    if (!types.length || ancestors.has(given)) return given;
    const keepsType = !isFromControls || types.some(({ convertsItself }) => convertsItself);
    const isNoList = given === null && allows(shapes, 'null');
    const value = keepsType || isNoList ? given : fromControl(given, types);
    if (hasParts(value)) return convertParts(value, types);
    if (typeof value === 'string') return convertDateText(value, types, isFromControls);
    return value instanceof Date && !keepsType ? convertDate(value, types) : value;
  }

  return convert(model, rootShapes);
}

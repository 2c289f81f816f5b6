import { childOf, type Model } from '../model/access.js';
import { clone, hasParts } from '../model/compare.js';
import { joinPath, type Segment } from '../model/path.js';
import type { EntryNode } from './entry-tree.js';
import { allows, restoreValue, UNREADABLE } from './restore-value.js';
import { exampleShapes, type Kind, type Shape } from './shape.js';

/** A place in the model, and what is known of it. */
interface Place {
  path: string;
  shapes: Shape[];
  /** The default value. */
  example: unknown;
  /** The default is another row's, and lends only its type. */
  isBorrowed?: boolean;
}

/** What was sent for a path but is not of its kind. The model holds `null` in its stead. */
export interface Unreadable {
  path: string;
  sent: unknown;
  isNumber: boolean;
}

/** The schema speaks first. Where it names no type, the default shows one. */
function typesOf({ shapes, example }: Place): Shape[] {
  const types = shapes.filter(({ kind }) => kind !== 'null' && kind !== 'undefined');
  if (!types.length) return exampleShapes(example);
  // A rule such as oneOf reads the same for one value as for a list of them.
  const isListOfThese = Array.isArray(example) && types.every(({ options }) => options);
  return isListOfThese ? [{ kind: 'array', at: () => types }] : types;
}

function placeAt({ path, example, isBorrowed }: Place, types: Shape[], step: Segment): Place {
  const shapes = [...new Set(types.flatMap((type) => type.at?.(step) ?? []))];
  const isExtraRow = Array.isArray(example) && !(step in example);
  return {
    path: joinPath(path, step),
    shapes,
    example: childOf(example, isExtraRow ? 0 : step),
    isBorrowed: isBorrowed || isExtraRow,
  };
}

/** Of a union's branches, those whose literal keys agree with what was sent. */
function fittingBranches(types: Shape[], node: EntryNode | undefined): Shape[] {
  if (types.length < 2) return types;
  const fitting = types.filter(({ keys = [], at }) =>
    keys.every((key) => {
      const sent = node?.children?.get(key)?.values[0];
      const shapes = at!(key);
      const isLiteral = shapes.length && shapes.every(({ kind, options }) => options && kind !== 'boolean');
      return !sent || !isLiteral || shapes.some(({ options }) => options!.some((option) => `${option}` === sent));
    }),
  );
  return fitting.length ? fitting : types;
}

/** Builds the model that the browser's form holds for the controls that sent these entries. */
export function restoreModel(
  root: EntryNode,
  shapes: Shape[],
  defaults: unknown,
): { model: Model; unreadable: Unreadable[] } {
  const unreadable: Unreadable[] = [];
  /** The absent groups being filled in, so that one which contains itself comes to an end. */
  const filling = new Set<unknown>();

  function restore(node: EntryNode | undefined, place: Place): unknown {
    const types = typesOf(place);
    if (!node) return restoreAbsent(place, types);
    const { children, values } = node;
    const mayBe = (kind: Kind): boolean => !types.length || allows(types, kind);
    if (children) {
      if (node.length && mayBe('array')) return restoreRows(node, place, types);
      return mayBe('object') ? restoreGroup(node, place, types) : refuse(place, null);
    }
    const isSeveral = node.isList || values.length > 1;
    const mustBeList = types.length > 0 && types.every(({ kind }) => kind === 'array' || kind === 'file');
    if (mustBeList || (isSeveral && (mayBe('array') || mayBe('file')))) return restoreList(values, place, types);
    return restoreSingle(values, place);
  }

  function refuse(place: Place, sent: unknown): null {
    unreadable.push({ path: place.path, sent, isNumber: typeof sent === 'string' && allows(typesOf(place), 'number') });
    return null;
  }

  function restoreSingle(values: EntryNode['values'], place: Place): unknown {
    const types = typesOf(place);
    const value = restoreValue(values, types);
    // An empty date or number field, of which only its default tells.
    if (value === '' && !types.length && place.example === null) return null;
    return value === UNREADABLE ? refuse(place, values.length === 1 ? values[0] : null) : value;
  }

  /** An unticked checkbox, an empty group and unchosen radio buttons send nothing at all. */
  function restoreAbsent(place: Place, types: Shape[]): unknown {
    const { shapes, example, isBorrowed } = place;
    if (allows(types, 'array') || allows(types, 'file')) return [];
    if (allows(types, 'boolean')) return false;
    const isGroup = allows(types, 'object');
    if (example !== undefined && !isBorrowed && !(isGroup && hasParts(example))) return clone(example);
    if (example === undefined && allows(shapes, 'undefined') && !allows(shapes, 'null')) return undefined;
    const group = example ?? types[0];
    if (!isGroup || filling.has(group) || (!example && allows(shapes, 'null'))) return null;
    filling.add(group);
    const filled = restoreGroup(undefined, place, types);
    filling.delete(group);
    return filled;
  }

  function restoreList(values: EntryNode['values'], place: Place, types: Shape[]): unknown[] {
    const rowPlace = (index: number): Place =>
      allows(types, 'file')
        ? { path: joinPath(place.path, index), shapes: types, example: undefined }
        : placeAt(place, types, index);
    // The hidden twin of a group or of a file field is empty. Only among typed values can that be an answer.
    const rowTypes = typesOf(rowPlace(0));
    const keepsEmpty =
      !rowTypes.length || rowTypes.some(({ kind, options }) => !options && /string|number|date/.test(kind));
    return values.filter((value) => value || keepsEmpty).map((value, index) => restoreSingle([value], rowPlace(index)));
  }

  /** Keys beside the rows, such as ASP.NET's `Items.Index`, have no place in a list. */
  function restoreRows(node: EntryNode, place: Place, types: Shape[]): unknown[] {
    const lists = types.filter(({ kind }) => kind === 'array');
    return Array.from({ length: node.length }, (_, index) =>
      restore(node.children!.get(index), placeAt(place, lists, index)),
    );
  }

  function restoreGroup(node: EntryNode | undefined, place: Place, types: Shape[]): Model {
    const branches = fittingBranches(
      types.filter(({ kind }) => kind === 'object'),
      node,
    );
    const example = hasParts(place.example) && !Array.isArray(place.example) ? place.example : {};
    const sent = new Map([...(node?.children ?? [])].map(([step, child]) => [`${step}`, child]));
    const group: Model = Object.create(Object.getPrototypeOf(example));
    for (const key of new Set([
      ...sent.keys(),
      ...branches.flatMap(({ keys = [] }) => keys),
      ...Object.keys(example),
    ])) {
      // What is posted must not hide a method of the default's class. Those that every object has are mere names.
      if (typeof example[key] === 'function' && !(key in Object.prototype)) continue;
      const value = restore(sent.get(key), placeAt({ ...place, example }, branches, key));
      // A getter of the default's class stays as it is.
      if (value !== undefined && key !== '__proto__') Reflect.set(group, key, value);
    }
    return group;
  }

  const place: Place = { path: '', shapes, example: defaults };
  return { model: restoreGroup(root, place, typesOf(place)), unreadable };
}

import type { Model } from '../model/access.js';
import { clone, hasParts, isRecord } from '../model/compare.js';
import { joinPath, toSegment } from '../model/path.js';
import { UNREADABLE } from '../validation/conversion/from-text.js';
import type { ValueSource } from '../validation/conversion/to-schema-types.js';
import { allows, matchingBranches, type Kind, type Shape } from '../validation/shapes/shape.js';
import type { EntryNode, EntryTree } from './entry-tree.js';
import { enforceLimit, enforceLookups, type SubmissionLimits } from './limits.js';
import { childPosition, typesOf, type Position } from '../validation/shapes/model-position.js';
import { restoreValue } from './restore-value.js';

/** What was sent for a path but is not of the type that it needs. The model holds `null` there. */
export interface Unreadable {
  path: string;
  sent: unknown;
  isNumber: boolean;
}

export interface RestoredModel {
  model: Model;
  source: ValueSource;
  unreadable: Unreadable[];
}

/** Whether a person types this kind of value, and so may have left it empty on purpose. */
function isTypedIn({ kind, options }: Shape): boolean {
  return !options && (kind === 'string' || kind === 'number' || kind === 'date');
}

function isAlwaysYesOrNo({ shapes, defaultValue }: Position, types: Shape[]): boolean {
  const mayBeUnanswered = defaultValue === null || allows(shapes, 'null') || allows(shapes, 'undefined');
  const isBoolean = types.every(({ kind }) => kind === 'boolean');
  return isBoolean && (typeof defaultValue === 'boolean' || !mayBeUnanswered);
}

/** Builds the model that the browser's form holds for the controls that sent these entries. */
export function restoreModel(
  tree: EntryTree,
  shapes: Shape[],
  defaults: unknown,
  limits: SubmissionLimits,
): RestoredModel {
  const unreadable: Unreadable[] = [];
  /** The absent groups that are being filled in, so that a recursive one is not filled in for ever. */
  const filling = new Set<unknown>();
  let { count } = tree;
  let lookups = 0;

  function restore(node: EntryNode | undefined, position: Position): unknown {
    const types = typesOf(position);
    if (!node) return restoreAbsent(position, types);
    const { children, values } = node;
    const mayBe = (kind: Kind): boolean => !types.length || allows(types, kind);
    if (children) {
      if (node.length && mayBe('array')) return restoreRows(node, position, types);
      return mayBe('object') ? restoreGroup(node, position, types) : markUnreadable(position, null);
    }
    const isSeveral = node.isList || values.length > 1;
    const mustBeList = types.length > 0 && types.every(({ kind }) => kind === 'array' || kind === 'file');
    if (mustBeList || (isSeveral && (mayBe('array') || mayBe('file')))) return restoreList(values, position, types);
    return restoreSingle(values, position);
  }

  function countUnsent(value: unknown): void {
    if (value === undefined) enforceLookups(limits, ++lookups);
    else enforceLimit(limits, 'entries', ++count);
  }

  function markUnreadable(position: Position, sent: unknown): null {
    const isNumber = typeof sent === 'string' && allows(typesOf(position), 'number');
    unreadable.push({ path: position.path, sent, isNumber });
    return null;
  }

  function restoreSingle(values: EntryNode['values'], position: Position): unknown {
    const types = typesOf(position);
    const value = restoreValue(values, types);
    // With no type and a default of null, this is an empty date or number field.
    if (value === '' && !types.length && position.defaultValue === null) return null;
    // An empty hidden field beside a checkbox means no, unless the question may go unanswered.
    if (value === null && isAlwaysYesOrNo(position, types)) return false;
    if (value !== UNREADABLE) return value;
    return markUnreadable(position, values.length === 1 ? values[0] : null);
  }

  /** An unticked checkbox, an empty group and unchosen radio buttons send nothing at all. */
  function restoreAbsent(position: Position, types: Shape[]): unknown {
    const { shapes, defaultValue, isFromFirstRow } = position;
    if (allows(types, 'array') || allows(types, 'file')) return [];
    // A default of `null` stands for radio buttons.
    if (allows(types, 'boolean')) return defaultValue === null ? null : false;
    const isGroup = allows(types, 'object');
    const hasOwnDefault = defaultValue !== undefined && !isFromFirstRow;
    // A group's default is not taken whole, as the checkboxes in it have been unticked.
    if (hasOwnDefault && !(isGroup && hasParts(defaultValue))) return clone(defaultValue);
    const isNullable = allows(shapes, 'null');
    if (defaultValue === undefined && allows(shapes, 'undefined') && !isNullable) return undefined;
    if (!isGroup || (isNullable && !defaultValue)) return null;
    const group = defaultValue ?? types[0];
    if (filling.has(group)) return null;
    filling.add(group);
    const filled = restoreGroup(undefined, position, types);
    filling.delete(group);
    return filled;
  }

  function restoreList(values: EntryNode['values'], position: Position, types: Shape[]): unknown[] {
    const rowPosition = (index: number): Position =>
      allows(types, 'file')
        ? { path: joinPath(position.path, index), shapes: types, defaultValue: undefined }
        : childPosition(position, types, index);
    // Frameworks put an empty hidden field beside a group of checkboxes or a file field. That is no row.
    const rowTypes = typesOf(rowPosition(0));
    const keepsEmpty = !rowTypes.length || rowTypes.some(isTypedIn);
    return values
      .filter((value) => value || keepsEmpty)
      .map((value, index) => restoreSingle([value], rowPosition(index)));
  }

  /** Keys beside the rows, such as ASP.NET's `Items.Index`, have no place in a list. */
  function restoreRows(node: EntryNode, position: Position, types: Shape[]): unknown[] {
    const lists = types.filter(({ kind }) => kind === 'array');
    return Array.from({ length: node.length }, (_, index) =>
      restore(node.children!.get(index), childPosition(position, lists, index)),
    );
  }

  function restoreGroup(node: EntryNode | undefined, position: Position, types: Shape[]): Model {
    const branches = matchingBranches(types, (key) => node?.children?.get(key)?.values[0]);
    const defaultValue = isRecord(position.defaultValue) ? position.defaultValue : {};
    const parent = { ...position, defaultValue };
    const group: Model = Object.create(Object.getPrototypeOf(defaultValue));

    function restoreKey(key: string, sent?: EntryNode): void {
      // What is posted must not hide a method of the default's class. A name such as `valueOf` is allowed.
      if (typeof defaultValue[key] === 'function' && !(key in Object.prototype)) return;
      const value = restore(sent, childPosition(parent, branches, key));
      if (!sent) countUnsent(value);
      // Unlike an assignment, Reflect.set does not throw at a getter of the default's class.
      if (value !== undefined && key !== '__proto__') Reflect.set(group, key, value);
    }

    node?.children?.forEach((child, step) => restoreKey(`${step}`, child));
    const isUnsent = (key: string): boolean => !node?.children?.has(key) && !node?.children?.has(toSegment(key));
    const knownKeys = [...branches.flatMap(({ keys = [] }) => keys), ...Object.keys(defaultValue)];
    for (const key of new Set(knownKeys.filter(isUnsent))) restoreKey(key);
    return group;
  }

  const position: Position = { path: '', shapes, defaultValue: defaults };
  return { model: restoreGroup(tree.root, position, typesOf(position)), source: 'entries', unreadable };
}

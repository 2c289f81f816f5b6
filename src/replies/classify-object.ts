import { isObject, type Model } from '../model/access.js';
import type { PathMatcher } from './match-path.js';
import { DETAILS_KEY, ERRORS_KEY, IDENTIFIER, MAP_KEY, MESSAGE_KEYS, RESOURCE_ID_KEY } from './reply-keys.js';
import { isText, joinName, leadsToField, statedNames } from './server-names.js';

/** Stands in for the parent key of an item in a list of errors. */
export const LIST_ITEM = '[]';

/** What an object in a reply appears to be. */
export interface Classification {
  /** Its keys that name a field or group of the form. */
  fieldKeys: Set<string>;
  /** The name of the field that it says it is about, if it says so. */
  statedName: string | undefined;
  /** The keys that may hold its own message, best first. */
  messageKeys: string[];
  /** Every key is a name, even `message` or `title`. */
  isMap: boolean;
  /** It describes one error: it has a path or a message of its own. */
  isErrorObject: boolean;
  /** It has plain values that are no fields, such as `status: 422`. */
  isEnvelope: boolean;
  /** It lies under a key such as `errors`, or under a field's name. */
  isAmongErrors: boolean;
  /** Its text under the names of fields may be the submitted values, sent back. */
  mayEchoInput: boolean;
  /** Its keys whose text names an error's class, a constraint or a resource, and is no message. */
  identifierKeys: Set<string>;
}

/** `name` is the server's name for what the object is about so far, and `parentKey` is the key that it lies under. */
export function classifyObject(match: PathMatcher, node: Model, name: string, parentKey: string): Classification {
  const keys = Object.keys(node);
  const isListItem = parentKey === LIST_ITEM;
  const fieldKeys = new Set(keys.filter((key) => typeof node[key] !== 'number' && leadsToField(match, name, key)));
  const isUnderField = Boolean(match(name));
  const statedName = findStatedName(match, node, name, isListItem, fieldKeys);

  const hasOnlyFields = fieldKeys.size === keys.length && (isUnderField || fieldKeys.size > 1);
  // A serialised exception has `name` and `message`, and a form may have both of those fields too.
  const isException = joinName(node.name).endsWith('Error');
  const isMap = statedName === undefined && !isListItem && ((hasOnlyFields && !isException) || MAP_KEY.test(parentKey));
  const messageKeys = isMap ? [] : findMessageKeys(node);
  const isAmongErrors = ERRORS_KEY.test(parentKey) || isUnderField;

  return {
    fieldKeys,
    statedName,
    messageKeys,
    isMap,
    isErrorObject: statedName !== undefined || messageKeys.length > 0,
    isEnvelope: !isMap && keys.some((key) => !fieldKeys.has(key) && !isObject(node[key])),
    isAmongErrors,
    mayEchoInput: !isAmongErrors && [...fieldKeys].some((key) => isText(node[key]) && !messageKeys.includes(key)),
    identifierKeys: new Set(DETAILS_KEY.test(parentKey) ? findIdentifierKeys(node, fieldKeys) : []),
  };
}

function findStatedName(
  match: PathMatcher,
  node: Model,
  name: string,
  isListItem: boolean,
  fieldKeys: Set<string>,
): string | undefined {
  // For a missing property, Ajv gives the path of its parent.
  const missingProperty = (node.params as Model | undefined)?.missingProperty;
  const names = statedNames(match, node, isListItem, fieldKeys).map((stated) =>
    joinName(name, stated, missingProperty),
  );
  // An item in a list of errors is believed even when the form has no such field.
  return names.find(match) ?? (isListItem ? names[0] : undefined);
}

export function findMessageKeys(node: Model): string[] {
  const textKeys = Object.keys(node).filter((key) => isText(node[key]));
  return MESSAGE_KEYS.flatMap((pattern) => textKeys.filter((key) => pattern.test(key)));
}

function findIdentifierKeys(details: Model, fieldKeys: Set<string>): string[] {
  const { id, uid, kind, name } = details;
  const hasResourceKind = kind && (!fieldKeys.has('kind') || Object.values(details).some(isObject));
  if (id || uid || hasResourceKind) {
    return Object.keys(details).filter((key) => RESOURCE_ID_KEY.test(key) && isText(details[key]));
  }
  return isText(name) && IDENTIFIER.test(name) ? ['name'] : [];
}

import { isObject, type Model } from '../model/access.js';
import { classifyObject, findMessageKeys, LIST_ITEM } from './classify-object.js';
import { isWithinLimits, parseLoosely } from './extent.js';
import type { PathMatcher } from './match-path.js';
import {
  ERRORS_KEY,
  FIELD_LIKE_KEY,
  IGNORED_KEY,
  MAP_KEY,
  MORE_MESSAGES_KEY,
  PATH_KEY,
  STYLED_TEXT,
  TECHNICAL_TEXT,
  TOKEN,
  WHOLE_FORM_KEY,
  WRAPPER_KEY,
} from './reply-keys.js';
import { isText, joinName, leadsToField } from './server-names.js';

/** A message, and the server's name for what it is about. */
export type NamedMessage = [name: string, message: string];

const isProse = (value: unknown): value is string => isText(value) && !TOKEN.test(value);

const isListOfProse = (value: unknown): value is string[] =>
  Array.isArray(value) && value.length > 0 && value.every(isProse);

/**
 * Finds the messages in the body of a refusal, which may be a map, a mirror of the model, a list of errors or a tree.
 * Returns `undefined` for a body that is past the limits.
 */
export function findMessages(
  body: unknown,
  match: PathMatcher,
  keepsTechnicalText = false,
): NamedMessage[] | undefined {
  if (!isWithinLimits(body)) return undefined;
  // Only the first of these three lists that has anything in it is returned.
  const messages: NamedMessage[] = [];
  /** Text about the whole request, such as "Validation failed". */
  const summaries: NamedMessage[] = [];
  /** Text under a field's name that may be only the submitted value, sent back. */
  const possibleEchoes: NamedMessage[] = [];

  /** `name` is the server's name for what the node is about, and `found` is the list that its text goes into. */
  function visit(node: unknown, name: string, parentKey: string, found: NamedMessage[], isEntry = false): void {
    const value = isText(node) ? parseLoosely(node) : node;
    if (isText(value)) {
      // As the whole body or its headline, markup is more likely the report of a crash.
      const isStyledError = found === messages && node !== body && STYLED_TEXT.test(value);
      if (name || keepsTechnicalText || isStyledError || !TECHNICAL_TEXT.test(value)) found.push([name, value]);
    } else if (Array.isArray(value)) {
      visitList(value, name, parentKey, found);
    } else if (isObject(value)) {
      visitObject(value, name, parentKey, found, isEntry);
    }
  }

  /** A list either mirrors the rows of a list in the form, or holds errors. */
  function visitList(list: unknown[], name: string, parentKey: string, found: NamedMessage[]): void {
    list.forEach((item, index) => {
      const rowName = joinName(name, index);
      const isRow =
        isObject(item) &&
        leadsToField(match, name, index) &&
        Object.keys(item).every((key) => !isText(item[key]) || leadsToField(match, rowName, key));
      if (isRow) visit(item, rowName, parentKey, found);
      else visit(item, name, MAP_KEY.test(parentKey) && isMapOfOne(item, name) ? parentKey : LIST_ITEM, found);
    });
  }

  /** Whether an item in a list of errors is a name with its message, as `{ coupon: 'It has expired.' }` is. */
  function isMapOfOne(item: unknown, name: string): boolean {
    const [entry, ...others] = isObject(item) ? Object.entries(item) : [];
    if (!entry || others.length) return false;
    const [key, value] = entry;
    if (findMessageKeys(item as Model).length || PATH_KEY.test(key) || IGNORED_KEY.test(key)) return false;
    return isProse(value) || leadsToField(match, name, key);
  }

  /** With `isEntry`, the object stands among other errors, so its message is no mere summary of them. */
  function visitObject(
    node: Model,
    outerName: string,
    parentKey: string,
    found: NamedMessage[],
    isEntry: boolean,
  ): void {
    const object = classifyObject(match, node, outerName, parentKey);
    const { statedName, messageKeys, isErrorObject, isAmongErrors, mayEchoInput } = object;
    const name = statedName ?? outerName;
    const isListItem = parentKey === LIST_ITEM;
    const foundUnderKeys = mayEchoInput ? possibleEchoes : found;
    const countBefore = messages.length;
    const isAboutField = match(name) || (name && (isAmongErrors || node.code));
    const foundForItself = isListItem || isEntry || isAboutField ? found : summaries;
    /** It has errors under the names of fields, so its other keys are likely to be names too. */
    const holdsEntries = object.isMap || (!isErrorObject && !mayEchoInput && object.fieldKeys.size > 0);

    function isFieldKey(key: string): boolean {
      if (statedName !== undefined || !object.fieldKeys.has(key)) return false;
      // In an envelope, `details` or `message` is the server's own key even if the form has such a field.
      return !(object.isEnvelope && ERRORS_KEY.test(key));
    }

    function mayHoldMessages(key: string, value: unknown): boolean {
      if (object.isMap) return true;
      if (IGNORED_KEY.test(key)) return holdsEntries && FIELD_LIKE_KEY.test(key) && isListOfProse(value);
      if (isErrorObject) return !isListItem && !Array.isArray(value);
      return isObject(value) || isAmongErrors || mayEchoInput;
    }

    function isAboutWholeForm(key: string, value: unknown): boolean {
      // By itself, `form` more often holds the form's title or its submitted values.
      if (!WHOLE_FORM_KEY.test(key) || (key === 'form' && !holdsEntries)) return false;
      return !key || isProse(value) || isListOfProse(value) || (isObject(value) && !isListItem);
    }

    const moreMessages: unknown[] = [];
    for (const [key, value] of Object.entries(node)) {
      if (object.identifierKeys.has(key) || messageKeys.includes(key)) continue;
      const isOwnKey = !object.fieldKeys.has(key);
      const childName = joinName(name, key);
      if (isOwnKey && isAboutWholeForm(key, value)) {
        if (ERRORS_KEY.test(key)) visit(value, name, key, found, true);
        else visit(value, childName, isAmongErrors ? 'error' : '', found, true);
      } else if (isErrorObject && !isObject(value)) {
        // Most of its plain values are its code, its path and the like.
        if (isOwnKey && MORE_MESSAGES_KEY.test(key) && isProse(value)) moreMessages.push(value);
      } else if (isFieldKey(key)) {
        visit(value, childName, '', foundUnderKeys);
      } else if (ERRORS_KEY.test(key) || WRAPPER_KEY.test(key)) {
        visit(value, name, key, found, holdsEntries);
      } else if (isErrorObject && MORE_MESSAGES_KEY.test(key) && isListOfProse(value)) {
        moreMessages.push(value);
      } else if (mayHoldMessages(key, value)) {
        // Beneath a field, a key that matches some other field is really the name of a rule, such as `email`.
        const isRuleName = match(childName);
        visit(value, isRuleName ? name : childName, isAmongErrors ? 'error' : '', foundUnderKeys, holdsEntries);
      }
    }

    // An object's own message only sums up any beneath it, unless it is about a group and they are about its fields.
    if (!messageKeys.length && !moreMessages.length) return;
    const beneath = messages.slice(countBefore);
    if (beneath.length && (!match(name) || beneath.some(([about]) => about === name))) return;
    const ownMessages = messageKeys.map((key) => node[key] as string);
    const best = ownMessages.find((text) => keepsTechnicalText || !TECHNICAL_TEXT.test(text)) ?? ownMessages[0];
    for (const message of [best, ...moreMessages.flat()]) visit(message, name, '', foundForItself);
  }

  visit(body, '', '', messages);
  if (messages.length) return messages;
  return summaries.length ? summaries : possibleEchoes;
}

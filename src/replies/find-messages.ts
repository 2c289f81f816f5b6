import { isObject, type Model } from '../model/access.js';
import { classifyObject, LIST_ITEM } from './classify-object.js';
import { isWithinLimits, parseLoosely } from './extent.js';
import type { PathMatcher } from './match-path.js';
import { ERRORS_KEY, IGNORED_KEY, TECHNICAL_TEXT, WRAPPER_KEY } from './reply-keys.js';
import { isText, joinName, leadsToField } from './server-names.js';

/** A message, and the server's name for what it is about. */
export type NamedMessage = [name: string, message: string];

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
  function visit(node: unknown, name: string, parentKey: string, found: NamedMessage[]): void {
    const value = isText(node) ? parseLoosely(node) : node;
    if (isText(value)) {
      if (name || keepsTechnicalText || !TECHNICAL_TEXT.test(value)) found.push([name, value]);
    } else if (Array.isArray(value)) {
      visitList(value, name, parentKey, found);
    } else if (isObject(value)) {
      visitObject(value, name, parentKey, found);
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
      else visit(item, name, LIST_ITEM, found);
    });
  }

  function visitObject(node: Model, outerName: string, parentKey: string, found: NamedMessage[]): void {
    const object = classifyObject(match, node, outerName, parentKey);
    const { statedName, isErrorObject, isAmongErrors, mayEchoInput } = object;
    const name = statedName ?? outerName;
    const isListItem = parentKey === LIST_ITEM;
    const foundUnderKeys = mayEchoInput ? possibleEchoes : found;
    const countBefore = messages.length;

    function isFieldKey(key: string): boolean {
      if (statedName !== undefined || !object.fieldKeys.has(key)) return false;
      // In an envelope, `details` or `message` is the server's own key even if the form has such a field.
      return !(object.isEnvelope && ERRORS_KEY.test(key));
    }

    function mayHoldMessages(key: string, value: unknown): boolean {
      if (object.isMap) return true;
      if (IGNORED_KEY.test(key)) return false;
      if (isErrorObject) return !isListItem && !Array.isArray(value);
      return isObject(value) || isAmongErrors || mayEchoInput;
    }

    for (const [key, value] of Object.entries(node)) {
      // An error object's plain values are its code, its path and the like. Its message is taken below.
      if (isErrorObject && !isObject(value)) continue;
      if (object.identifierKeys.has(key)) continue;
      const childName = joinName(name, key);
      if (isFieldKey(key)) {
        visit(value, childName, '', foundUnderKeys);
      } else if (ERRORS_KEY.test(key) || WRAPPER_KEY.test(key)) {
        visit(value, name, key, found);
      } else if (mayHoldMessages(key, value)) {
        // Beneath a field, a key that matches some other field is really the name of a rule, such as `email`.
        const isRuleName = match(childName);
        visit(value, isRuleName ? name : childName, isAmongErrors ? 'error' : '', foundUnderKeys);
      }
    }

    // An object's own message only sums up any messages beneath it.
    if (object.messageKey === undefined || messages.length > countBefore) return;
    const isAboutField = match(name) || (name && (isAmongErrors || node.code));
    visit(node[object.messageKey], name, '', isListItem || isAboutField ? found : summaries);
  }

  visit(body, '', '', messages);
  if (messages.length) return messages;
  return summaries.length ? summaries : possibleEchoes;
}

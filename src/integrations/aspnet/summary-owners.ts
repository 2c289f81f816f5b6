// Razor's summary lists bare messages, in the order of the model and not of the page. Some can be traced all the same.
import type { ControlBinding } from '../../form/binding/control-binding.js';
import { markedControl } from './data-val.js';

const RULE_MESSAGE = /^data-val-[^-]+$/;
/** The path of the outermost list, and that of the row in it. */
const IN_ROW = /^([^[]*)\[\d+]/;

function hasRuleMessage(binding: ControlBinding, message: string): boolean {
  const attributes = [...(markedControl(binding)?.attributes ?? [])];
  return attributes.some(({ name, value }) => RULE_MESSAGE.test(name) && value === message);
}

/** The rows of one list are in the same order in the model as on the page. */
function areInRowsOfOneList(bindings: ControlBinding[]): boolean {
  const matches = bindings.map(({ path }) => IN_ROW.exec(path));
  const rows = new Set(matches.map((match) => match?.[0]));
  return rows.size === bindings.length && matches.every((match) => match && match[1] === matches[0]![1]);
}

/**
 * For each message that no span has, the path that it is about, or '' if the markup does not tell. `flagged` are the
 * fields that Razor has marked as wrong, and `unexplained` those of them that have no message yet.
 */
export function ownersOf(messages: string[], flagged: ControlBinding[], unexplained: ControlBinding[]): string[] {
  const owners = messages.map((message) => {
    const candidates = flagged.filter((binding) => hasRuleMessage(binding, message));
    return candidates.length === 1 ? candidates[0].path : '';
  });
  const left = messages.filter((_, index) => !owners[index]);
  const waiting = unexplained.filter(({ path }) => !owners.includes(path));
  // Each of these fields has a message in the summary. With any more, one could be a second error or the form's own.
  const canPair = left.length === waiting.length && (new Set(left).size === 1 || areInRowsOfOneList(waiting));
  return canPair ? owners.map((path) => path || waiting.shift()!.path) : owners;
}

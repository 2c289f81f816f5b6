import { reportMistake } from './mistakes.js';

/** Stands for an action that is a function. It leads nowhere. */
export const FUNCTION_ACTION = 'javascript:void 0';

/** React passes a function on to a custom element, and its source must never become the address of the values. */
export function readAction<Value>(element: Element, property: string, value: Value): Value | string {
  if (typeof value !== 'function') return value;
  reportMistake(
    element,
    `${property} is a function, so nothing is sent. React runs an action only on a native <form> or <button>: put it on one of those.`,
  );
  return FUNCTION_ACTION;
}

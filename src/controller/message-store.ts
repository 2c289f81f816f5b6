import { toPath } from '../model/path.js';
import type { Field } from './field.js';
import { STORE, type FindingSource } from './finding-source.js';
import type { FormState } from './form-state.js';

/** Errors of your own, which show at once and block a submit until you clear them. */
export interface MessageStore {
  add(name: string, message: string): void;
  /** Clears one field's messages, or all. */
  clear(name?: string): void;
  /** Clears all, and ignores any added later. */
  dispose(): void;
}

/** @internal */
export function createMessageStore(state: FormState): MessageStore {
  const source: FindingSource = { rank: STORE, isEager: true };
  let isDisposed = false;
  const fieldNamed = (name: string): Field => {
    state.host?.refresh();
    return state.fields.ensureOwner(toPath(name));
  };
  const clear = (name?: string): void => {
    for (const field of name === undefined ? state.fields.all : [fieldNamed(name)]) field.clearFindings(source);
  };
  return {
    add(name, message) {
      const field = fieldNamed(name);
      const before = field.findingsFrom(source);
      if (isDisposed || before.some((finding) => finding.message === message)) return;
      field.setFindings(source, [...before, { path: field.path, message }]);
    },
    clear,
    dispose() {
      isDisposed = true;
      clear();
    },
  };
}

import { pageWide } from '../model/page-wide.js';
import type { Session } from './session.js';
import type { Services } from './validator.js';

/** Every member but the listeners is filled in by the module that needs it, so a page pays only for those it uses. */
interface Registry {
  listeners: Set<() => void>;
  /** The validator for a name or a model class. */
  find?(key: unknown): unknown;
  /** The rule engine. Gives nothing for a validator that is not its own. Unless `isGiven`, it is the model's class. */
  open?(validator: unknown, isGiven: boolean): Session | undefined;
  annotations?: WeakMap<object, Set<unknown>>;
  validators?: Map<unknown, unknown>;
  factory?(key: never): unknown;
  services?: Services;
}

// Validators may come from another bundle than the form that uses them.
export const registry: Registry = pageWide<Registry>('validators', {
  listeners: new Set(),
});

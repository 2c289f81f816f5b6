import { pageWide } from '../model/page-wide.js';
import type { Session } from './session.js';
import type { Services } from './validator.js';

/**
 * Every member but the listeners is filled in by the module that needs it, so a page pays only for those it uses.
 * Bundles of earlier releases share this object, so its keys must not change.
 */
interface Registry {
  listeners: Set<() => void>;
  /** The validator for a name or a model class. */
  find?(key: unknown): unknown;
  /**
   * Starts a session of the rule engine, or returns `undefined` for a validator that is not made of Lumeo's rules.
   * `isExplicit` is false when no validator was given, and this one is merely the model's class.
   */
  open?(validator: unknown, isExplicit: boolean): Session | undefined;
  /** The annotations on each class. */
  annotations?: WeakMap<object, Set<unknown>>;
  /** What `registerValidator` was given, by name or class. */
  validators?: Map<unknown, unknown>;
  factory?(key: never): unknown;
  services?: Services;
}

// Validators may come from another bundle than the form that uses them.
export const registry: Registry = pageWide<Registry>('validators', {
  listeners: new Set(),
});

import type { Model } from '../model/access.js';
import type { ValueSource } from './conversion/to-schema-types.js';
import { opaqueSession } from './opaque-session.js';
import { registry } from './registry.js';
import { OPEN_SESSION, type Session } from './session.js';

/** Called when a validator is registered, so that a form which already names it can start again. */
export const registryListeners: Set<() => void> = registry.listeners;

/**
 * Starts a session with whatever was given as a form's validator, or with the rules of the model's own class.
 * Returns `undefined` when there are no rules. Throws for an unknown name, and for anything that is no validator.
 */
export function openSession(validator: unknown, model: Model, source: ValueSource = 'controls'): Session | undefined {
  const key = validator ?? Object.getPrototypeOf(model ?? {})?.constructor;
  const isName = typeof key === 'string';
  const registered = isName || typeof key === 'function' ? registry.find?.(key) : undefined;
  const found = registered ?? validator;
  if (isName && found === key) throw new Error(`No validator is registered as "${key}".`);
  // With no validator, the model's class may still have annotations.
  if (found == null) return registry.open?.(key, false);
  const openOwn = (found as { [OPEN_SESSION]?(source: ValueSource): Session })[OPEN_SESSION];
  return openOwn?.(source) ?? registry.open?.(found, true) ?? opaqueSession(found, source);
}

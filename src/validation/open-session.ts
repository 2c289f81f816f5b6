import type { Model } from '../model/access.js';
import { opaqueSession } from './opaque-session.js';
import { registry } from './registry.js';
import type { Session } from './session.js';

/** Called when a validator is registered, so that a form which already names it can start again. */
export const registryListeners: Set<() => void> = registry.listeners;

/**
 * Starts a session with whatever was given as a form's validator, or with the rules of the model's own class.
 * Gives nothing when there are no rules. Throws an error that names the cause when it is no validator or an unknown name.
 */
export function openSession(validator: unknown, model: Model): Session | undefined {
  const key = validator ?? Object.getPrototypeOf(model ?? {})?.constructor;
  const isName = typeof key === 'string';
  const found = (isName || typeof key === 'function' ? registry.find?.(key) : undefined) ?? validator;
  if (isName && found === key) throw new Error(`No validator is registered as "${key}".`);
  return registry.open?.(found ?? key, found != null) ?? (found == null ? undefined : opaqueSession(found));
}

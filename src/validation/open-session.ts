import type { Model } from '../model/access.js';
import type { Session } from './session.js';

/**
 * Starts a session with whatever was given as a form's validator, or with the rules of the model's own class.
 * Gives nothing when there are no rules. Throws an error that names the cause when it is no validator or an unknown name.
 */
export declare function openSession(validator: unknown, model: Model): Session | undefined;

/** Called when a validator is registered, so that a form which already names it can start again. */
export declare const registryListeners: Set<() => void>;

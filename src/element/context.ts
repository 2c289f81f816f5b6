import { createContext, type Context } from '@lit/context';
import type { FormController } from '../controller/form-controller.js';

// Global symbols, so that a consumer from another bundle asks with the same key.

/** Gives any element inside a `<lumeo-form>` its controller. */
export const formContext: Context<symbol, FormController> = createContext(Symbol.for('lumeo.form'));

/** What a part of a field can know about it. */
export interface FieldContext {
  /** The field's path. */
  readonly name: string;
  /** The error that it shows now, or `''`. */
  readonly error: string;
  readonly required: boolean;
  readonly isValidating: boolean;
  /** Calls the listener after each change. Returns what unsubscribes it. */
  subscribe(listener: () => void): () => void;
}

/** Gives any element inside a `<lumeo-form-field>` that field's state. */
export const fieldContext: Context<symbol, FieldContext> = createContext(Symbol.for('lumeo.field'));

import { onDestroy, tick, untrack } from 'svelte';
import { createSubscriber } from 'svelte/reactivity';
import { toStore } from 'svelte/store';
import { createActions } from '../base/form-actions.js';
import { createStore } from '../base/form-store.js';
import { createView } from '../base/form-view.js';
import type { Form, FormSchema, FormValues, InputOf, SubmitOption } from '../base/types.js';

type Loadable<Schema> = FormValues<InputOf<Schema>> | null | undefined;

export interface UseFormOptions<Schema> extends SubmitOption<Schema> {
  /** The values to start from. A function is loaded again whenever it gives other values. */
  model?: Loadable<Schema> | (() => Loadable<Schema>);
}

/** The reactive values, errors and state of the `<lumeo-form>` that is given its `ref`, typed from a schema. */
export function useForm<Schema extends FormSchema>(
  schema: Schema,
  { model, onSubmit }: NoInfer<UseFormOptions<Schema>> = {},
): Form<InputOf<Schema>> {
  const store = createStore({ schema, onSubmit }, tick);
  const trackers: Record<string, () => void> = {};
  const triggers: Record<string, (() => void) | undefined> = {};
  const [createForm, dropOutdated] = createView(store, createActions(store), (key) => {
    trackers[key] ??= createSubscriber((trigger) => void (triggers[key] = trigger));
    trackers[key]();
  });
  // Runes need Svelte's compiler, and a store is the way to follow a function without it.
  const models = toStore(() => (typeof model === 'function' ? model() : model) as object);
  onDestroy(models.subscribe((latest) => untrack(() => store.load(latest))));
  store.subscribe(() => dropOutdated((key) => triggers[key]?.()));
  return createForm() as never;
}

import { markRaw, nextTick, shallowReactive, toValue, watch, type MaybeRefOrGetter } from 'vue';
import { createActions } from '../base/form-actions.js';
import { createStore } from '../base/form-store.js';
import { createView } from '../base/form-view.js';
import type { Form, FormSchema, FormValues, InputOf, SubmitOption } from '../base/types.js';

export interface UseFormOptions<Schema> extends SubmitOption<Schema> {
  /** The values to start from. A ref or a getter is loaded again whenever it gives other values. */
  model?: MaybeRefOrGetter<FormValues<InputOf<Schema>> | null | undefined>;
}

/** The reactive values, errors and state of the `<lumeo-form>` that is given its `ref`, typed from a schema. */
export function useForm<Schema extends FormSchema>(
  schema: Schema,
  options: NoInfer<UseFormOptions<Schema>> = {},
): Form<InputOf<Schema>> {
  const store = createStore({ schema, onSubmit: options.onSubmit }, () => nextTick());
  const versions = shallowReactive<Record<string, object>>({});
  const [createForm, dropOutdated] = createView(store, createActions(store), (key) => versions[key]);
  watch(() => toValue(options.model) as object, store.load, { immediate: true });
  store.subscribe(() => dropOutdated((key) => (versions[key] = {})));
  return markRaw(createForm()) as never;
}

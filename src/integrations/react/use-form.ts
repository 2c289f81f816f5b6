import { useLayoutEffect, useMemo, useState, useSyncExternalStore } from 'react';
import { createActions, type FormActions } from '../base/form-actions.js';
import { createStore, type FormStore } from '../base/form-store.js';
import { createView } from '../base/form-view.js';
import type { Form, FormSchema, FormValues, InputOf, SubmitOption } from '../base/types.js';

export interface UseFormOptions<Schema> extends SubmitOption<Schema> {
  /** The values to start from. They are loaded again whenever a render gives other values. */
  model?: FormValues<InputOf<Schema>> | null;
}

/** By a form's `ref`, which is the same in every render. */
const sources = new WeakMap<object, [FormStore, FormActions]>();

/** React renders a change to an external store in a microtask, which it has asked for by now. */
const awaitRender = async (): Promise<void> => {};

/** The same form for another component, which then renders by itself when something that it has read changes. */
export function useWatch<T>({ ref }: Pick<Form<T>, 'ref' | 'values'>): Form<T> {
  const [store, actions] = sources.get(ref)!;
  const getForm = useMemo(() => {
    const [createForm, dropOutdated] = createView(store, actions);
    let form = createForm();
    return () => {
      // A new object tells React, and whatever is memoized, that something which was read has changed.
      dropOutdated(() => (form = createForm()));
      return form;
    };
  }, [store]);
  return useSyncExternalStore(store.subscribe, getForm, getForm) as never;
}

/** The values, errors and state of the `<lumeo-form>` that is given its `ref`, typed from a schema. */
export function useForm<Schema extends FormSchema>(
  schema: Schema,
  { model, onSubmit }: NoInfer<UseFormOptions<Schema>> = {},
): Form<InputOf<Schema>> {
  const [store] = useState(() => {
    const store = createStore({ schema, onSubmit }, awaitRender);
    store.load(model as object);
    sources.set(store.ref, [store, createActions(store)]);
    return store;
  });
  useLayoutEffect(() => {
    store.schema = schema;
    store.onSubmit = onSubmit;
    if (store.element) store.element.validator = schema;
    store.load(model as object);
  });
  return useWatch(store) as never;
}

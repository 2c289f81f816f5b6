import {
  afterNextRender,
  afterRenderEffect,
  computed,
  effect,
  inject,
  Injector,
  signal,
  untracked,
} from '@angular/core';
import { form, type FieldTree, type SchemaOrSchemaFn } from '@angular/forms/signals';
import { childOf, type Model } from '../../model/access.js';
import { clone, isEqual } from '../../model/compare.js';
import { parsePath, type Segment } from '../../model/path.js';
import { createStore, STATUS_KEYS } from '../base/form-store.js';
import type { FormSchema, FormStatus, FormValues, InputOf, SubmitOption } from '../base/types.js';
import { formRefs } from './form-refs.js';

type Loadable<Schema> = FormValues<InputOf<Schema>> | null | undefined;

export interface UseFormOptions<Schema> extends SubmitOption<Schema> {
  /** The values to start from. A signal is loaded again whenever it gives other values. */
  model?: Loadable<Schema> | (() => Loadable<Schema>);
  /** Angular's own logic for the fields, such as `disabled()`, as its `form()` takes it. */
  rules?: SchemaOrSchemaFn<InputOf<Schema>>;
}

/** What `useForm` gives. `T` is the type of the values. */
export interface SignalForm<T> extends FormStatus<T> {
  /** Angular's signal form. Give it to the `<lumeo-form>` as `[formRoot]`, and its fields to `[formField]`. */
  readonly fields: FieldTree<T>;
}

/** Copies only what lies on the way, as Angular knows a row by a mark on its object. */
function withValueAt(parent: unknown, [step, ...rest]: Segment[], value: unknown): unknown {
  if (step === undefined) return value;
  const copy = Object.assign(typeof step === 'number' ? [] : {}, parent);
  return Object.assign(copy, { [step]: withValueAt(childOf(parent, step), rest, value) });
}

/** A signal form that is typed from a schema, with the errors and state of its `<lumeo-form>`. */
export function useForm<Schema extends FormSchema>(
  schema: Schema,
  { model, onSubmit, rules }: NoInfer<UseFormOptions<Schema>> = {},
): SignalForm<InputOf<Schema>> {
  const injector = inject(Injector);
  const values = signal<Model>({});
  const fields = form(values, (rules ?? (() => {})) as SchemaOrSchemaFn<Model>);
  const version = signal(0);
  /** The values as Lumeo last gave them to Angular. */
  let filled = values();
  let isPassingOn = false;

  function showInFields(value: unknown, path: string): void {
    filled = withValueAt(values(), parsePath(path), clone(value)) as Model;
    values.set(filled);
    if (!path) fields().reset();
  }

  const store = createStore({ schema, onSubmit }, (value, path) =>
    untracked(() => {
      if (!isPassingOn) showInFields(value, path);
      return new Promise<void>((resolve) => afterNextRender(resolve, { injector }));
    }),
  );
  store.subscribe(() => version.update((count) => count + 1));

  /** Angular writes to the controls by itself. This brings the keys that have none, and makes each change an edit. */
  function passOn(latest: Model): void {
    const controller = store.element?.controller;
    isPassingOn = true;
    // The form has seen a row go with its controls, and does not know that as an edit.
    controller?.state.countEdit();
    if (controller) controller.values = { ...controller.values, ...latest };
    else store.fill(latest, '');
    isPassingOn = false;
  }

  afterRenderEffect(() => {
    const latest = values();
    if (latest !== filled) untracked(() => passOn(latest));
  });

  if (typeof model === 'function') {
    // Not at once, as the signal may be a required input.
    effect(() => {
      const latest = model() as object;
      untracked(() => store.load(latest));
    });
  } else {
    store.load(model as object);
  }

  formRefs.set(fields, store.ref);
  const result = { fields, reset: store.reset };
  for (const key of [...STATUS_KEYS, 'element'] as const) {
    const read = (): unknown => {
      version();
      return store[key];
    };
    Object.defineProperty(result, key, { enumerable: true, get: computed(read, { equal: isEqual }) });
  }
  return result as never;
}

import type { LumeoValidSubmitEvent } from '../../element/form-events.js';
import type { LumeoForm } from '../../form/form.js';
import { setAt, type Model } from '../../model/access.js';
import { clone, isEqual } from '../../model/compare.js';

const UNMOUNTED = {
  errors: {} as Record<string, string[]>,
  changedValues: {} as Model,
  hasUnsavedChanges: false,
  isValid: true,
  isSubmitting: false,
  isAnyFieldValidating: false,
  submitCount: 0,
};

/** The members of a controller that `useForm` passes on as they are. */
export const STATUS_KEYS = Object.keys(UNMOUNTED) as (keyof typeof UNMOUNTED)[];

interface Setup {
  schema: object;
  onSubmit?: (detail: never) => unknown;
}

export type FormStore = typeof UNMOUNTED &
  Setup & {
    element: LumeoForm | null;
    values: Model;
    /** The values as code last set them. Unlike `values`, these keep the rows whose controls are disabled. */
    filled: Model;
    subscribe(listener: () => void): () => void;
    ref(element: object | null): () => void;
    /** Loads a model, unless it equals the last one. */
    load(model: object | null | undefined): void;
    reset(model?: object): void;
    /** Shows a value at once, and reads no control until the framework has rendered rows for it. */
    fill(value: unknown, path: string, afterwards?: () => void): void;
  };

/**
 * Follows a `<lumeo-form>` that may come late, go and come again, and keeps a copy of its values and state.
 * A render reads only that copy: asking the controller would have it search a page that is half updated.
 * `awaitRender` is given each value that fills the controls, and resolves once the framework has rendered for it.
 */
export function createStore(setup: Setup, awaitRender: (value: unknown, path: string) => Promise<unknown>): FormStore {
  const listeners = new Set<() => void>();
  let mounted: LumeoForm | null = null;
  let unplug: () => void;
  let given: object | undefined;
  /** What a form that is mounted later starts from: the values last loaded or saved. */
  let saved: Model | undefined;
  let rendering: Promise<boolean> | undefined;

  function publish(): void {
    for (const listener of listeners) listener();
  }

  function readForm(): void {
    const controller = store.element?.controller;
    if (!controller || rendering) return;
    store.values = controller.values;
    for (const key of STATUS_KEYS) store[key] = controller[key] as never;
    publish();
  }

  function fill(value: unknown, path: string, afterwards?: () => void): void {
    for (const key of ['values', 'filled'] as const) {
      if (path) setAt(store[key], path, clone(value));
      else store[key] = clone(value as Model);
    }
    publish();
    const render = awaitRender(value, path).then(() => {
      afterwards?.();
      if (rendering === render) rendering = undefined;
      readForm();
      return true;
    });
    rendering = render;
  }

  function submit({ target, detail }: LumeoValidSubmitEvent): void {
    if (target !== store.element || !store.onSubmit) return;
    detail.respondWith(store.onSubmit({ ...detail, changedValues: store.element!.controller.changedValues } as never));
  }

  function disconnect({ controller: { state } }: LumeoForm): void {
    // The initial values still have those of disabled controls, which no save has sent.
    saved = { ...state.values.initial, ...state.saved.baseline.model };
    store.isSubmitting = store.isAnyFieldValidating = false;
    unplug();
  }

  function connect(element: LumeoForm): void {
    const { controller } = element;
    element.validator = store.schema as never;
    // A control may have been typed in before the script came, and a form that was mounted before has left its edits.
    const typed = controller.dirtyFields.map((name) => [name, controller.getValue(name)] as const);
    element.model = saved!;
    if (!isEqual(store.values, saved ?? {})) element.values = { ...saved, ...store.values };
    for (const [name, value] of typed) controller.setValue(name, value);

    element.addEventListener('lumeo-valid-submit', submit);
    const dispose = controller.subscribe(readForm);
    unplug = controller.use({ name: 'useForm', beforeFill: fill, pendingWork: () => rendering, dispose });
    store.element = element;
    readForm();
  }

  function ref(element: LumeoForm | null): () => void {
    if (element !== mounted) {
      if (store.element) disconnect(store.element);
      mounted = element;
      store.element = null;
      if (!element) publish();
      else if (element.controller) connect(element);
      // A tag that is not defined yet may turn out to be a subclass.
      else if (element.matches(':defined')) throw new TypeError('useForm needs a <lumeo-form>.');
      else
        void customElements
          .whenDefined(element.localName)
          .then(() => element === mounted && !store.element && element.controller && connect(element));
    }
    return () => void (element === mounted && ref(null));
  }

  function reset(model?: Model): void {
    if (store.element) return store.element.reset(model);
    saved = clone(model ?? saved);
    Object.assign(store, UNMOUNTED);
    fill(saved ?? {}, '');
  }

  const store: FormStore = {
    ...UNMOUNTED,
    ...setup,
    element: null,
    values: {},
    filled: {},
    ref,
    reset,
    fill,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    load(model) {
      if (!model || isEqual(model, given)) return;
      given = clone(model);
      if (store.element) store.element.model = model as Model;
      else reset(model as Model);
    },
  };
  return store;
}

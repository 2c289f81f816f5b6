/** For each field tree that `useForm` has made, what takes its `<lumeo-form>`. */
export const formRefs = new WeakMap<object, (element: Element) => () => void>();

/** The forms that `useForm` loads. What Angular writes to their controls is never an initial value. */
export const loadedForms = new WeakSet<Element>();

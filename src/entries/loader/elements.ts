import { loadPiece, type Pieces } from './piece.js';

/** Every element that is not in the core. A group is before its options, or Firefox restores nothing to it on Back. */
const LATE_ELEMENTS: Pieces = {
  'lumeo-auto-form': () => import('../elements/auto-form.js'),
  'lumeo-checkbox-group': () => import('../elements/checkbox-group.js'),
  'lumeo-checkbox': () => import('../elements/checkbox.js'),
  'lumeo-combobox': () => import('../elements/combobox.js'),
  'lumeo-date-picker': () => import('../elements/date-picker.js'),
  'lumeo-file-upload': () => import('../elements/file-upload.js'),
  'lumeo-flex': () => import('../elements/flex.js'),
  'lumeo-form-array': () => import('../elements/form-array.js'),
  'lumeo-form-description': () => import('../elements/form-description.js'),
  'lumeo-form-item': () => import('../elements/form-item.js'),
  'lumeo-form-label': () => import('../elements/form-label.js'),
  'lumeo-form-message': () => import('../elements/form-message.js'),
  'lumeo-number-input': () => import('../elements/number-input.js'),
  'lumeo-password-input': () => import('../elements/password-input.js'),
  'lumeo-radio-group': () => import('../elements/radio-group.js'),
  'lumeo-radio': () => import('../elements/radio-group.js'),
  'lumeo-select': () => import('../elements/select.js'),
  'lumeo-select-item': () => import('../elements/select-item.js'),
  'lumeo-stack': () => import('../elements/stack.js'),
  'lumeo-switch': () => import('../elements/switch.js'),
  'lumeo-textarea': () => import('../elements/textarea.js'),
  'lumeo-toaster': () => import('../elements/toast.js'),
};

/** The Lumeo elements in a tree, its root included. */
export function lumeoElementsIn(root: ParentNode): Element[] {
  return [root as Element, ...root.querySelectorAll('*')].filter(({ localName }) => /^lumeo-/.test(localName));
}

/** The elements that name a form in their `form` attribute. The form does not list one until it is defined. */
export function pointedAt(form: HTMLFormElement): Element[] {
  const id = form.getAttribute('id');
  const candidates = (form.getRootNode() as ParentNode).querySelectorAll('[form]:not(:defined)');
  return [...candidates].filter((element) => element.getAttribute('form') === id);
}

/** Starts to load those of the elements that are not defined yet. Gives a promise for each, of whether it came. */
export function loadElements(elements: Element[]): Promise<boolean>[] {
  const tags = new Set(elements.map(({ localName }) => localName));
  return Object.keys(LATE_ELEMENTS)
    .filter((tag) => tags.has(tag) && !customElements.get(tag))
    .map((tag) => loadPiece(tag, LATE_ELEMENTS));
}

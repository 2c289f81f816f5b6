/** Every element that is not in the core. A group is before its options, or Firefox restores nothing to it on Back. */
export const LATE_ELEMENTS: Record<string, () => Promise<unknown>> = {
  'lumeo-auto-form': () => import('./auto-form.js'),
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
  'lumeo-form-review': () => import('../elements/form-review.js'),
  'lumeo-form-step': () => import('../elements/form-steps.js'),
  'lumeo-form-steps': () => import('../elements/form-steps.js'),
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
  'lumeo-date-range-picker': () => import('../elements/date-range-picker.js'),
  'lumeo-date-time-picker': () => import('../elements/date-time-picker.js'),
  'lumeo-mask-input': () => import('../elements/mask-input.js'),
  'lumeo-otp-input': () => import('../elements/otp-input.js'),
  'lumeo-phone-input': () => import('../elements/phone-input.js'),
  'lumeo-rating': () => import('../elements/rating.js'),
  'lumeo-signature-pad': () => import('../elements/signature-pad.js'),
  'lumeo-slider': () => import('../elements/slider.js'),
  'lumeo-tag-input': () => import('../elements/tag-input.js'),
  'lumeo-time-picker': () => import('../elements/time-picker.js'),
  // Last, or on Back Firefox gives an output the saved value of a control that stands before it.
  'lumeo-form-section': () => import('./logic.js'),
  'lumeo-output': () => import('./logic.js'),
};

/** The tags among the elements that have yet to be loaded, in the order in which to define them. */
export function missingTags(elements: Element[]): string[] {
  const tags = new Set(elements.map(({ localName }) => localName));
  return Object.keys(LATE_ELEMENTS).filter((tag) => tags.has(tag) && !customElements.get(tag));
}

function undefinedElementsIn(tree: ParentNode): Element[] {
  const slotted = [...tree.querySelectorAll('slot')].flatMap((slot) => slot.assignedElements({ flatten: true }));
  return [...tree.querySelectorAll(':not(:defined)'), ...slotted, ...slotted.flatMap(undefinedElementsIn)];
}

/** The tags that a form lacks: in the trees that hold its fields, and on elements elsewhere that name it. */
export function tagsMissingFrom(trees: ParentNode[], form?: HTMLFormElement): string[] {
  // The form's own `elements` has only those that are defined.
  const pointing = (form?.getRootNode() as ParentNode | undefined)?.querySelectorAll('[form]:not(:defined)') ?? [];
  const pointingHere = [...pointing].filter((element) => element.getAttribute('form') === form!.getAttribute('id'));
  return missingTags([...trees.flatMap(undefinedElementsIn), ...pointingHere]);
}

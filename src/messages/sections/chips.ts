import { section } from '../catalogue.js';

/** What a control says about the items that it shows as chips. */
export const chipMessages = {
  chipRemove: 'Remove {item}',
  chipsChosen: 'Chosen: {items}.',
  chipsAdded: 'Added: {items}.',
  chipsRemoved: 'Removed: {items}.',
  chipsRepeated: 'Already added: {items}.',
};

export const sayChip = /* @__PURE__ */ section(chipMessages);

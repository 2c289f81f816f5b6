import { section } from '../catalogue.js';

/** What a tag input says. */
export const tagMessages = {
  tagCount: {
    one: '{label} takes only {count} item. Remove “{tag}” or another.',
    other: '{label} takes {count} items or fewer. Remove “{tag}” or another.',
  },
  tagLength: {
    one: '{label} takes items of {count} character. Remove or shorten “{tag}”.',
    other: '{label} takes items of {count} characters or fewer. Remove or shorten “{tag}”.',
  },
  tagPattern: '{label} takes items in the format asked for. Remove or correct “{tag}”.',
  tagTextTooLong: '{label} takes up to {max} characters at a time.',
};

export const sayTag = /* @__PURE__ */ section(tagMessages);

// How a group and its options talk. The keys are global symbols, because the two may come from different bundles.

/** On a group: an option has come, gone or changed. With an option as its argument, that one was toggled. */
export const optionsChanged: unique symbol = Symbol.for('lumeo.optionsChanged');
/** On an option: takes the group that it now belongs to, and says whether script had ticked it before that. */
export const joinGroup: unique symbol = Symbol.for('lumeo.joinGroup');
/** On an option: takes whether it is chosen and whether its group is disabled, and gives its native input. */
export const showChoice: unique symbol = Symbol.for('lumeo.showChoice');

export const GROUPS = 'lumeo-radio-group,lumeo-checkbox-group';

export interface OptionGroup extends Element {
  [optionsChanged]?(toggled?: Element): void;
}

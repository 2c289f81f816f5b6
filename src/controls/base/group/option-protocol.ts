// How a group and its options talk. The keys are global symbols, because the two may come from different bundles.
import type { describeControl, Description } from '../../../element/control-protocol.js';

/** On a group: an option has come, gone or changed. With an option as its argument, that one was toggled. */
export const optionsChanged: unique symbol = Symbol.for('lumeo.optionsChanged');
/** On an option: takes the group that it now belongs to, and says whether script had ticked it before that. */
export const joinGroup: unique symbol = Symbol.for('lumeo.joinGroup');
/** On an option: takes whether it is chosen and whether its group is disabled, and gives its native input. */
export const showChoice: unique symbol = Symbol.for('lumeo.showChoice');

export const GROUP_TAGS = 'lumeo-radio-group,lumeo-checkbox-group';

export interface OptionGroup extends HTMLElement {
  readonly form: HTMLFormElement | null;
  /** A group that has not been upgraded yet lacks this. */
  [optionsChanged]?(toggled?: GroupOption): void;
}

export interface GroupOption extends HTMLElement {
  readonly name: string;
  readonly value: unknown;
  readonly checked: boolean;
  readonly defaultChecked: boolean;
  readonly disabled: boolean;
  [describeControl](description?: Description): void;
  [joinGroup](group: OptionGroup): boolean;
  [showChoice](isChosen: boolean, isGroupDisabled: boolean): HTMLInputElement;
}

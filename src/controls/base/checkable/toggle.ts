import { hasState } from '../../../element/create.js';
import { keyOf } from '../../../element/option-key.js';
import { closest } from '../../../element/selecting.js';
import { emit, isDisabled, refresh, type ControlHost } from '../control-host.js';
import { GROUP_TAGS, optionsChanged, type GroupOption, type OptionGroup } from '../group/option-protocol.js';
import { submitOnEnter } from '../implicit-submission.js';
import { fromSavedText, toSavedText } from '../value/saved-text.js';
import type { ValueHolder } from '../value/value-holder.js';

type ToggleHost = ControlHost & GroupOption;

/** Leaves the value to a native checkbox or radio button. Inside a group it is an option, and the group decides. */
export class Toggle implements ValueHolder {
  readonly #host: ToggleHost;
  readonly #input: HTMLInputElement;
  /** Once toggled, by a person or by a script, it no longer follows the default. */
  #isEdited = false;
  #group?: OptionGroup;
  #isGroupDisabled = false;

  constructor(host: ToggleHost, input: HTMLInputElement) {
    this.#host = host;
    this.#input = input;
    for (const type of ['input', 'change', 'keypress']) input.addEventListener(type, this);
  }

  get entries(): string | null {
    return this.#input.checked && !this.#group ? keyOf(this.#host.value, this.#host) : null;
  }

  get savedState(): string | null {
    return this.#isEdited ? toSavedText(this.#host, `${this.#input.checked}`) : null;
  }

  set(isChecked: boolean): void {
    this.#input.checked = isChecked;
    this.markToggled();
  }

  /** Call this when the native input has been toggled. */
  markToggled(): void {
    if (this.#group) this.#group[optionsChanged]!(this.#host);
    else this.#isEdited = true;
    refresh(this.#host);
  }

  /** A group does this for all its options at once. */
  takeSilentEdit(): void {
    if (!this.#group && this.#input.checked !== hasState(this.#host, 'checked')) this.markToggled();
  }

  reset(): void {
    this.#isEdited = false;
    refresh(this.#host);
  }

  restore(state: unknown, mode?: string): void {
    const text = fromSavedText(this.#host, state, mode);
    if (text === 'true' || text === 'false') this.set(text === 'true');
  }

  syncView(): void {
    this.#input.disabled = isDisabled(this.#host) || this.#isGroupDisabled;
    if (!this.#isEdited && !this.#group) this.#input.checked = this.#host.defaultChecked;
  }

  handleEvent(event: Event): void {
    if (event.type === 'keypress') return submitOnEnter(event as KeyboardEvent, this.#group ?? this.#host);
    this.markToggled();
    if (!event.composed) emit(this.#host, event.type);
  }

  /** Gives whether a script had ticked it before it joined. */
  joinGroup(group: OptionGroup): boolean {
    const wasTicked = this.#isEdited && this.#input.checked;
    this.#group = group;
    this.#isEdited = false;
    return wasTicked;
  }

  showChoice(isChosen: boolean, isGroupDisabled: boolean): void {
    const isSame = isChosen === hasState(this.#host, 'checked') && isGroupDisabled === this.#isGroupDisabled;
    this.#input.checked = isChosen;
    this.#isGroupDisabled = isGroupDisabled;
    if (!isSame) refresh(this.#host);
  }

  /** Tells the group around it of a change. It leaves its former group if it has moved, or has got a name of its own. */
  notifyGroup(): void {
    const former = this.#group;
    const group = closest<OptionGroup>(this.#host, GROUP_TAGS);
    if (former && (former !== group || this.#host.name)) {
      this.#group = undefined;
      this.#isGroupDisabled = false;
      former[optionsChanged]!();
      refresh(this.#host);
    }
    group?.[optionsChanged]?.();
  }
}

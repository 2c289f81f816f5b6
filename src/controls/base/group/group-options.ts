import type { ReactiveController } from '@lit/reactive-element';
import { describeControl, type Description } from '../../../element/control-protocol.js';
import { hasState } from '../../../element/create.js';
import { keyOf } from '../../../element/option-key.js';
import { closest, selectAll } from '../../../element/selecting.js';
import { isRecord } from '../../../model/compare.js';
import type { Model } from '../../../model/access.js';
import { isDisabled, refresh, type ControlHost } from '../control-host.js';
import { OptionLooks } from './option-looks.js';
import { GROUP_TAGS, joinGroup, showChoice, type GroupOption } from './option-protocol.js';
import { UnseenOptions } from './unseen-options.js';

/** The options of a group: the nameless checkboxes or radio buttons inside it, at any depth. */
export class GroupOptions implements ReactiveController {
  /** In the order of the page. */
  all: GroupOption[] = [];
  /** The native input of each option, in the same order. */
  inputs: HTMLInputElement[] = [];

  readonly #host: ControlHost;
  readonly #tags: string;
  readonly #unseen: UnseenOptions;
  readonly #looks: OptionLooks;

  constructor(host: ControlHost, tags: string) {
    this.#host = host;
    this.#tags = tags;
    this.#unseen = new UnseenOptions(() => refresh(host));
    this.#looks = new OptionLooks(host);
    host.addController(this);
  }

  /** The values of the options that have the `checked` attribute. */
  get defaultValues(): string[] {
    return this.all.filter((option) => option.defaultChecked).map((option) => this.keyOf(option));
  }

  /** The values of the chosen options, without those that are disabled apart from the group. */
  get chosenValues(): string[] {
    const isGroupDisabled = isDisabled(this.#host);
    const isLeftOut = (option: GroupOption): boolean => (isGroupDisabled ? option.disabled : isDisabled(option));
    return this.all.filter((option) => option.checked && !isLeftOut(option)).map((option) => this.keyOf(option));
  }

  /** The native inputs that a person can choose. */
  get usableInputs(): HTMLInputElement[] {
    return this.inputs.filter(
      (input, index) => !input.disabled && !this.#unseen.has(input) && !this.#isHidden(this.all[index]),
    );
  }

  /** The input that Tab reaches first: the chosen radio button, or else the first that can be used. */
  get tabStop(): HTMLInputElement | undefined {
    const usable = this.usableInputs;
    return usable.find(({ type, checked }) => type === 'radio' && checked) ?? usable[0];
  }

  /** An option's value as text, which for an object is its key. */
  keyOf({ value }: GroupOption): string {
    return keyOf(value, this.#host);
  }

  findObject(key: string): Model | undefined {
    const option = this.all.find((each) => isRecord(each.value) && this.keyOf(each) === key);
    return option?.value as Model | undefined;
  }

  /** Looks for the options anew. Gives those that a script had ticked before they joined. */
  find(): GroupOption[] {
    const host = this.#host;
    this.all = selectAll<GroupOption>(host, this.#tags).filter(
      (option) => joinGroup in option && !option.name && closest(option, GROUP_TAGS) === host,
    );
    this.#looks.apply(this.all);
    return this.all.filter((option) => option[joinGroup](host));
  }

  /** Ticks the options that have these values, and no others. */
  show(values: string[]): void {
    const isGroupDisabled = isDisabled(this.#host);
    this.inputs = this.all.map((option) => option[showChoice](values.includes(this.keyOf(option)), isGroupDisabled));
  }

  /** Focus lands on an option, so that is where the group's error has to be heard. */
  describe(field: Description | undefined): void {
    const invalid = hasState(this.#host, 'invalid');
    for (const option of this.all) {
      const description = `${this.#looks.descriptionOf(option)} ${field?.description ?? ''}`.trim();
      option[describeControl]({ label: '', description, invalid, required: false });
    }
  }

  blur(): void {
    for (const option of this.all) option.blur();
  }

  hostUpdated(): void {
    if (this.#host.isConnected) this.#unseen.watch(this.inputs);
  }

  hostDisconnected(): void {
    this.#unseen.watch([]);
  }

  /** Whether a `hidden` attribute inside the group hides it. */
  #isHidden(option: Element): boolean {
    const hider = option.closest('[hidden]');
    return hider !== this.#host && this.#host.contains(hider);
  }
}

import { hasState } from '../../../element/create.js';
import { refresh, type ControlHost } from '../control-host.js';
import { FormValue } from '../value/form-value.js';
import { OptionObjects } from '../value/option-objects.js';
import { readValues, writeValues } from '../value/saved-values.js';
import type { GroupOptions } from './group-options.js';
import { ModelTypes } from './model-types.js';
import type { GroupOption } from './option-protocol.js';

export interface GroupValueOptions {
  takesMany: boolean;
  getDefault(): string[];
}

/** The values that are chosen in a group. One that a script sets before its option has come is kept for that option. */
export class GroupValue extends FormValue<string[]> {
  readonly #host: ControlHost;
  readonly #options: GroupOptions;
  readonly #objects: OptionObjects;
  readonly #types: ModelTypes;
  readonly #takesMany: boolean;
  /** Values that no option has had yet. They are in the model, but are not posted. */
  #waiting = new Set<string>();

  constructor(host: ControlHost, options: GroupOptions, { takesMany, getDefault }: GroupValueOptions) {
    const objects = new OptionObjects(host, (key) => options.findObject(key));
    const types = new ModelTypes(objects);
    super(
      host,
      {
        toModel: (values) => (takesMany ? types.toModel(values) : (types.toModel(values)[0] ?? null)),
        fromModel: (model) => types.toKeys(takesMany ? model : [model].flat()[0]),
        toEntries: () => options.chosenValues,
        // An option that is disabled now may be enabled after Back, so its value is saved too.
        toState: () => writeValues(this.held),
        fromState: readValues,
      },
      {
        getDefault,
        resolve: () => [...options.chosenValues, ...this.#waiting],
        onReplace: (values) => {
          this.#waiting = new Set(values?.filter(Boolean));
        },
      },
    );
    this.#host = host;
    this.#options = options;
    this.#objects = objects;
    this.#types = types;
    this.#takesMany = takesMany;
  }

  /** The chosen values as a script gets them: objects, or else text. */
  get values(): unknown[] {
    return this.current.map((key) => this.#objects.objectFor(key) ?? key);
  }

  /** Follows a change of `value-key`. */
  rekey(): void {
    const keys = this.#types.rekey(this.given);
    if (keys) this.set(keys);
  }

  /** Takes in that an option has been ticked or unticked. */
  noteToggle(option: GroupOption): void {
    const value = this.#options.keyOf(option);
    const others = this.held.filter((other) => other !== value);
    if (!option.checked) this.given = others;
    else this.given = this.#takesMany ? [...others, value] : [value];
    this.#waiting.clear();
  }

  override takeSilentEdit(): void {
    const toggled = this.#options.all.filter((option) => option.checked !== hasState(option, 'checked'));
    for (const option of toggled) this.noteToggle(option);
    if (toggled.length) refresh(this.#host);
  }

  /** Finds the options, and makes them show the value. */
  syncOptions(): void {
    for (const option of this.#options.find()) this.noteToggle(option);
    this.#options.show(this.held);
    for (const option of this.#options.all) this.#waiting.delete(this.#options.keyOf(option));
  }
}

import type { ControlHost } from '../control-host.js';
import { FormValue } from '../value/form-value.js';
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
  readonly #options: GroupOptions;
  readonly #takesMany: boolean;
  /** Values that no option has had yet. They are in the model, but are not posted. */
  #waiting = new Set<string>();

  constructor(host: ControlHost, options: GroupOptions, { takesMany, getDefault }: GroupValueOptions) {
    const types = new ModelTypes();
    super(
      host,
      {
        toModel: (values) => (takesMany ? types.toModel(values) : (types.toModel(values)[0] ?? null)),
        fromModel: (model) => types.toTexts(takesMany ? model : [model].flat()[0]),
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
    this.#options = options;
    this.#takesMany = takesMany;
  }

  /** Takes in that an option has been ticked or unticked. */
  noteToggle({ value, checked }: GroupOption): void {
    const others = this.held.filter((other) => other !== value);
    if (!checked) this.given = others;
    else this.given = this.#takesMany ? [...others, value] : [value];
    this.#waiting.clear();
  }

  /** Finds the options, and makes them show the value. */
  syncOptions(): void {
    for (const option of this.#options.find()) this.noteToggle(option);
    this.#options.show(this.held);
    for (const { value } of this.#options.all) this.#waiting.delete(value);
  }
}

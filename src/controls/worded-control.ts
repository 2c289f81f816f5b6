import { followWording } from '../element/follow-wording.js';
import { languageOf } from '../element/language.js';
import { catalogueListeners, type Params } from '../validation/catalogue/catalogue.js';
import { sayControl, type controlMessages } from '../validation/catalogue/controls.js';
import { sayForm } from '../validation/catalogue/form.js';
import { FormControl } from './form-control.js';

/** A control that words its own errors, in the language around it. */
export abstract class WordedControl extends FormControl {
  constructor() {
    super();
    followWording(this, catalogueListeners, () => this.refresh());
  }

  override get validationMessage(): string {
    // A form may hear of a new language, and ask, before the control has.
    if (!this.validity.valid) this.sync();
    return super.validationMessage;
  }

  /** What to call the control in a sentence. */
  protected get spokenName(): string {
    return this.fieldDescription?.label || this.control?.ariaLabel || sayForm('thisField', languageOf(this));
  }

  protected say(key: keyof typeof controlMessages, params?: Params): string {
    return sayControl(key, languageOf(this), { label: this.spokenName, ...params });
  }
}

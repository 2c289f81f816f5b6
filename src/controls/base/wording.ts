import { followWording } from '../../element/follow-wording.js';
import { languageOf } from '../../element/language.js';
import { catalogueListeners } from '../../messages/catalogue.js';
import { sayForm } from '../../messages/sections/form.js';
import { FormControl } from './form-control.js';

/** A control that words its own errors, in the language around it. */
export abstract class WordedControl extends FormControl {
  constructor() {
    super();
    followWording(this, catalogueListeners, () => {
      this.readLanguage?.();
      this.refresh();
    });
  }

  override get validationMessage(): string {
    // A form may hear of a new language, and ask, before the control has. Rendering waits until it does.
    if (!this.validity.valid) {
      this.readLanguage?.();
      this.sync();
    }
    return super.validationMessage;
  }

  /** What to call the control in a sentence. */
  protected get spokenName(): string {
    return this.fieldDescription?.label || this.control?.ariaLabel || sayForm('thisField', languageOf(this));
  }

  /** Runs when the language may have changed, before `sync`. */
  protected readLanguage?(): void;
}

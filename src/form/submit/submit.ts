import type { Attempt } from '../../controller/attempt.js';
import type { SentValues } from '../../controller/sent-values.js';
import type { Model } from '../../model/access.js';
import type { FormScope } from '../binding/form-scope.js';
import type { FormView } from '../feedback/form-view.js';
import type { EntryChanges } from './entries.js';
import type { FormElement } from './form-settings.js';
import type { SubmitSource } from './settings.js';

/** An attempt that is going out, with all that is needed to send it and to read its answer. */
export interface Submit extends SubmitSource {
  host: FormElement;
  scope: FormScope;
  view: FormView;
  attempt: Attempt;
  model: Model;
  sent: SentValues;
  /** The entries that `lumeo-valid-submit` carried, and what its listeners changed in them. */
  formData: FormData;
  formDataChanges: EntryChanges;
  /** The entries of the controls after that event, and what its listeners changed in those. */
  controlEntries: FormData;
  controlChanges: EntryChanges;
  /** The type and `autocomplete` of each password box. */
  passwords: string[];
  wasOnline: boolean;
  /** The form is off the page, its dialog has closed, or the page is being left. */
  isGone(): boolean;
  /** The form is there, and the person asked. A form that saves itself at each edit must not scroll away. */
  mayScroll(): boolean;
}

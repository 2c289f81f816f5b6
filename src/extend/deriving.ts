// Values and verdicts that a feature works out from other values.
import type { Field } from '../controller/field.js';
import { MARKUP, type FindingSource } from '../controller/finding-source.js';
import type { FormController } from '../controller/form-controller.js';
import { runMarkupChecks } from '../controller/markup-checks.js';
import type { FieldState } from '../controller/public-feature.js';
import type { Model } from '../model/access.js';
import { readAgain } from './change-together.js';
import { bindingOf } from './scope-of.js';

/** The model as last read. It costs nothing, as it is no copy, and so it must be neither changed nor kept. */
export function peekModel(form: FormController): Readonly<Model> {
  return form.state.values.current;
}

/** Gives a field's control a value that follows from others. It fires no event, and never makes the form dirty. */
export function deriveValue(form: FormController, field: FieldState, value: unknown): void {
  const binding = bindingOf(field);
  binding?.write(value);
  (field as Field).setOrigin('derived');
  (field as Field).setInitial(binding?.read());
  readAgain(form, [field as Field]);
}

/** Runs the rules in a field's markup again, after the answer of an `isRequired` hook has changed. */
export function checkAgain(field: FieldState): void {
  runMarkupChecks(field as Field);
  (field as Field).changed();
}

/**
 * Gives the function that puts an error on a field, or with no `message` takes it off. The error blocks a submit, shows
 * when those of the markup do, and comes after them. `message` is called whenever it must be worded.
 */
export function createErrorSource(): (field: FieldState, message?: (locale: string) => string) => void {
  const source: FindingSource = { rank: MARKUP + 0.5 };
  return (field, message) =>
    (field as Field).setFindings(source, message && [{ path: field.path, message: ({ locale }) => message(locale) }]);
}

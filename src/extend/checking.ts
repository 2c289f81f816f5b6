// Checking a part of a form, and going to what is wrong.
import type { Field } from '../controller/field.js';
import { serverSource } from '../controller/finding-source.js';
import type { FormController } from '../controller/form-controller.js';
import type { FieldState } from '../controller/public-feature.js';
import { startValidation, ValidationRun } from '../controller/validation-run.js';
import { boxAround } from '../element/visibility.js';
import { MessageBoard } from '../form/feedback/message-board.js';
import { formElementOf, formViewOf } from '../form/form-feature.js';
import { isError } from '../messages/finding.js';
import { isWithin } from '../model/path.js';
import { fieldsIn } from './finding.js';
import { scopeOf } from './scope-of.js';

function isShownIn(element: Element, node: Element | undefined): boolean {
  if (!node || node === element) return !!node;
  return isShownIn(element, boxAround(node));
}

function boardOf(form: FormController): MessageBoard | undefined {
  return MessageBoard.of(scopeOf(form));
}

/**
 * `fieldsIn`, and also the fields without a control that belong to the element, such as a list or an object.
 * One of those belongs where its message is shown, and where the last control under it is.
 */
export function allFieldsIn(form: FormController, element: Element): readonly FieldState[] {
  const { places, state } = scopeOf(form);
  const withControls = fieldsIn(form, element);
  const lastFirst = state.fields.bound.filter(({ disabled }) => !disabled).reverse();
  const belongs = ({ path }: Field): boolean =>
    places.at(path).some((place) => isShownIn(element, place)) ||
    withControls.includes(lastFirst.find((field) => isWithin(field.path, path))!);
  return [...withControls, ...state.fields.all.filter((field) => field.path && !field.binding && belongs(field))];
}

/**
 * Checks all that is in an element as a submit would, and shows the errors at their fields and in a summary.
 * They are not announced, so call `focusErrors` after a refusal. With `quiet` it only gives the verdict.
 * Once the signal aborts, it starts no more checks and gives `false`.
 */
export async function validateIn(
  form: FormController,
  element: Element,
  { quiet, signal }: { quiet?: boolean; signal?: AbortSignal } = {},
): Promise<boolean> {
  const { state } = form;
  const fields = (): Field[] => allFieldsIn(form, element) as Field[];
  // This ends the wait below.
  signal?.addEventListener('abort', () => state.notifier.add());
  state.retryFeatures();
  let isReady: boolean | undefined = true;
  for (let work = state.featureWork('checking'); work && isReady; work = state.featureWork('checking')) {
    isReady = await work;
  }
  if (signal?.aborted) return false;
  // A whole run of the validator finds the paths that have no control.
  startValidation(state, { part: [] });
  if (!quiet) startValidation(state, { part: fields(), announce: false });

  let run = new ValidationRun(state, fields());
  while (isReady && run.startChecks() && run.couldStillChange) {
    await state.notifier.next();
    if (signal?.aborted) return false;
    state.sync();
    run = new ValidationRun(state, fields());
  }
  const passes = !!isReady && run.isValid;
  if (passes || quiet) return passes;
  if (!isReady || state.features.hasFailed) state.fields.ensure('').reveal();
  for (const field of run.fields) {
    field.reveal({ announce: false });
    boardOf(form)?.refused.add(field);
  }
  return false;
}

/** Hides the errors in an element until their next trigger, unless the whole form has been checked. A server's stay. */
export function postponeErrors(form: FormController, element: Element): void {
  if (form.state.fields.areRevealed) return;
  for (const field of allFieldsIn(form, element) as Field[]) {
    field.conceal();
    boardOf(form)?.refused.delete(field);
  }
}

/** Call this after showing or hiding fields. An error that cannot be seen at its field is shown at the form's top. */
export function placeErrors(form: FormController): void {
  boardOf(form)?.update(form.state.fields.all);
  // A summary may have been shown or hidden too.
  formElementOf(scopeOf(form))?.requestUpdate();
}

/** Moves focus as a refused submit does: to the summary, or else to the first error. */
export function focusErrors(form: FormController): void {
  formViewOf(scopeOf(form)).focusErrors();
}

/**
 * Calls the listener with every field that has an error from the server, whenever such an error comes, and soon if
 * there are some already. Gives the function that stops it.
 */
export function watchServerErrors(form: FormController, listener: (fields: readonly FieldState[]) => void): () => void {
  const { fields, notifier } = form.state;
  const seen = new WeakSet<object>();
  const errorsOf = (field: Field): object[] => field.findingsFrom(serverSource).filter(isError);
  const refusedFields = (): Field[] => fields.all.filter((field) => errorsOf(field).length);
  for (const field of refusedFields()) notifier.add(field);
  return notifier.subscribe((changed) => {
    const fresh = [...changed].flatMap(errorsOf).filter((error) => !seen.has(error));
    for (const error of fresh) seen.add(error);
    if (fresh.length) listener(refusedFields());
  });
}

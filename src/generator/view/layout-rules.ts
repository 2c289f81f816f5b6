import { placeErrors, type FormController } from '../../extend/index.js';
import type { Model } from '../../model/access.js';
import { isWithin } from '../../model/path.js';
import type { UiRule } from '../plan/ui-schema/ui-schema.js';
import { holdDisabled, holdHidden } from './hold.js';
import type { Box } from './layout-boxes.js';

interface Verdict {
  isHidden: boolean;
  isDisabled: boolean;
}

/** What can be seen in a box. */
interface Content {
  hasField: boolean;
  hasAnything: boolean;
}

/** One application of the rules. */
interface Pass {
  model: Model;
  /** The paths that show an error, without that of the whole form. */
  errorPaths: string[];
  verdicts: Map<Element, Verdict>;
}

const FREE: Verdict = { isHidden: false, isDisabled: false };

/** As in JSON Forms, nothing shows in a hidden layout, but a rule can enable a field in a disabled one. */
function verdictOf(rule: UiRule | undefined, outer: Verdict, model: Model): Verdict {
  if (!rule) return outer;
  const { effect } = rule;
  const isOff = rule.holds(model) === (effect === 'hide' || effect === 'disable');
  const isAboutSight = effect === 'show' || effect === 'hide';
  return isAboutSight ? { ...outer, isHidden: outer.isHidden || isOff } : { ...outer, isDisabled: isOff };
}

/**
 * Hides and disables fields as the rules say, and hides the containers that have nothing to show. A container's rule
 * is applied to each field in it, so that one with an error can be let out alone.
 */
export class LayoutRules {
  readonly #form: FormController;
  /** Only what was done here is undone here, as a field may also be disabled by its hint. */
  #applied = new Map<Element, Verdict>();
  /** The fields that a rule would hold, if they had no error. */
  #released = new WeakSet<Element>();
  /** Those of them that the person has been in. They must not vanish at the key that mends the error. */
  #beingMended = new WeakSet<Element>();

  constructor(form: FormController) {
    this.#form = form;
  }

  forgetMending(): void {
    this.#released = new WeakSet();
    this.#beingMended = new WeakSet();
  }

  apply(root: Box | undefined, model: Model): void {
    const before = this.#applied;
    const verdicts = new Map<Element, Verdict>();
    const errorPaths = this.#form.state.fields.all.flatMap(({ path, errors }) => (path && errors.length ? path : []));
    if (root) this.#judge(root, FREE, { model, errorPaths, verdicts });
    this.#applied = verdicts;

    let hasSightChanged = false;
    for (const element of new Set([...before.keys(), ...verdicts.keys()])) {
      const was = before.get(element) ?? FREE;
      const { isHidden, isDisabled } = verdicts.get(element) ?? FREE;
      if (isDisabled !== was.isDisabled) holdDisabled(element, isDisabled);
      if (isHidden !== was.isHidden) holdHidden(element, isHidden);
      hasSightChanged ||= isHidden !== was.isHidden;
    }
    // Not at once, as new containers are not on the page yet.
    if (hasSightChanged) queueMicrotask(() => placeErrors(this.#form));
  }

  #judge(box: Box, outer: Verdict, pass: Pass): Content {
    const { kind, element, path } = box;
    const verdict = box.isUnnamed ? FREE : verdictOf(box.rule, outer, pass.model);
    if (element && path !== undefined) {
      // An error of the object around a field counts too, as that object may have no other field.
      const hasError = pass.errorPaths.some((other) => isWithin(other, path) || isWithin(path, other));
      const applied = this.#staysFree(element, verdict, hasError) ? FREE : verdict;
      pass.verdicts.set(element, applied);
      const isSeen = !applied.isHidden && !element.matches('input[type=hidden],[show-if][hidden]');
      return { hasField: isSeen, hasAnything: isSeen };
    }

    const contents = box.children.map((child) => this.#judge(child, verdict, pass));
    const hasField = contents.some((content) => content.hasField);
    let isSeen = contents.some((content) => content.hasAnything);
    if (kind === 'text') isSeen = !verdict.isHidden;
    if (kind === 'step') isSeen = hasField;
    // They hold the submit button.
    if (kind === 'steps') isSeen = true;
    if (element) pass.verdicts.set(element, { isHidden: !isSeen, isDisabled: false });
    return { hasField, hasAnything: isSeen };
  }

  /** A held field is still checked, so its error would block the form with no way to mend it. */
  #staysFree(element: Element, { isHidden, isDisabled }: Verdict, hasError: boolean): boolean {
    const isHeld = isHidden || isDisabled;
    if (!isHeld) this.#beingMended.delete(element);
    else if (this.#released.has(element) && element.matches(':focus-within')) this.#beingMended.add(element);
    const isReleased = isHeld && (this.#beingMended.has(element) || hasError);
    if (isReleased) this.#released.add(element);
    else this.#released.delete(element);
    return isReleased;
  }
}

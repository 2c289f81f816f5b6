import { isTrue } from '../../expressions/values.js';
import {
  checkAgain,
  createErrorSource,
  fieldAt,
  isExcluded,
  labelOf,
  peekModel,
  setExcluded,
  type FieldState,
  type FormController,
  type LumeoFeature,
} from '../../extend/index.js';
import { fillTemplate } from '../../messages/catalogue.js';
import { sayForm } from '../../messages/sections/form.js';
import { sayLogic } from '../../messages/sections/logic.js';
import { getAt } from '../../model/access.js';
import { isBlank } from '../../model/compare.js';
import { addEffects } from '../logic/form-logic.js';
import type { Effect, Statement } from '../logic/statement.js';
import { FocusKeeper } from './keep-focus.js';

/** Other libraries' elements have a `rule` of their own. */
const TAKES_A_RULE = ':is(lumeo-form-field,lumeo-form-item,lumeo-form-array,lumeo-form-section,lumeo-form-step)';

type Wording = (locale: string, params: { label: string }) => string;

/** The feature behind `show-if`, `disabled-if`, `required-if` and `rule`. */
export class Conditions implements LumeoFeature {
  readonly name = 'conditions';
  readonly #form: FormController;
  readonly #host: HTMLElement;
  readonly #focus: FocusKeeper;
  /** For each field, the elements whose `required-if` is true. */
  readonly #requiredBy = new WeakMap<FieldState, Set<Element>>();

  constructor(form: FormController, host: HTMLElement) {
    this.#form = form;
    this.#host = host;
    this.#focus = new FocusKeeper(form);
    addEffects(form, [this.#showIf(), this.#disabledIf(), this.#requiredIf(), this.#rule()]);
  }

  attached(signal: AbortSignal): void {
    this.#focus.listen(this.#host.getRootNode(), signal);
  }

  isRequired(field: FieldState): boolean {
    return !!this.#requiredBy.get(field)?.size;
  }

  #showIf(): Effect {
    const setHidden = (statement: Statement, isHidden: boolean): void => {
      this.#exclude(statement, isHidden);
      statement.element.toggleAttribute('hidden', isHidden);
    };
    return {
      attribute: 'show-if',
      changesValues: true,
      follow: (statement, result) => setHidden(statement, !statement.isBroken && !isTrue(result)),
      undo: (statement) => setHidden(statement, false),
    };
  }

  #disabledIf(): Effect {
    return {
      attribute: 'disabled-if',
      changesValues: true,
      follow: (statement, result) => this.#exclude(statement, isTrue(result)),
      undo: (statement) => this.#exclude(statement, false),
    };
  }

  #requiredIf(): Effect {
    const setListError = this.#errorSetter();
    const setRequired = (statement: Statement, isRequired: boolean): void => {
      const { element, fields, listPath } = statement;
      if (listPath) {
        const isMissing = isRequired && !isExcluded(element) && this.#isBlank(statement);
        return setListError(statement, 'message-required', isMissing && ((...given) => sayForm('required', ...given)));
      }
      for (const field of fields) {
        const elements = this.#requiredBy.get(field) ?? new Set();
        if (elements.has(element) === isRequired) continue;
        if (isRequired) elements.add(element);
        else elements.delete(element);
        this.#requiredBy.set(field, elements);
        checkAgain(field);
      }
    };
    return {
      attribute: 'required-if',
      readsOwnValues: true,
      follow: (statement, result) => setRequired(statement, statement.isBroken || isTrue(result)),
      undo: (statement) => setRequired(statement, false),
    };
  }

  #rule(): Effect {
    const setError = this.#errorSetter();
    return {
      attribute: 'rule',
      selector: TAKES_A_RULE,
      readsOwnValues: true,
      follow: (statement, result) => {
        if (isTrue(result) || this.#isBlank(statement)) setError(statement, '', false);
        else if (statement.isBroken) setError(statement, '', (...given) => sayLogic('ruleUnreadable', ...given));
        else setError(statement, 'message-rule', (...given) => sayLogic('ruleBroken', ...given));
      },
      undo: (statement) => setError(statement, '', false),
    };
  }

  #exclude({ element, effect }: Statement, isOut: boolean): void {
    if (isOut) this.#focus.beforeExcluding(element);
    setExcluded(this.#form, element, effect.attribute, isOut);
  }

  #isBlank({ fields, listPath }: Statement): boolean {
    if (listPath) return isBlank(getAt(peekModel(this.#form), listPath));
    return fields.every(({ disabled, value }) => disabled || isBlank(value));
  }

  /** Gives the function that puts a statement's error on its list or first field, in the words of an attribute if it has that. */
  #errorSetter(): (statement: Statement, attribute: string, wording: Wording | false) => void {
    const clearers = new WeakMap<Element, () => void>();
    return ({ element, fields, listPath }, attribute, wording) => {
      clearers.get(element)?.();
      clearers.delete(element);
      if (!wording) return;
      const field = listPath ? fieldAt(this.#form, listPath) : fields.find(({ disabled }) => !disabled)!;
      const setError = createErrorSource();
      setError(field, (locale) => {
        const params = {
          label: element.getAttribute('label') || (element as { label?: string }).label || labelOf(field),
        };
        const template = element.getAttribute(attribute);
        return template ? fillTemplate(template, locale, params) : wording(locale, params);
      });
      clearers.set(element, () => setError(field));
    };
  }
}

import type { OpenSession } from '../../controller/feature.js';
import type { Finding } from '../../messages/finding.js';
import type { Model } from '../../model/access.js';
import { IncrementalCheck } from '../../validation/json-schema/incremental-check.js';
import { openSession } from '../../validation/open-session.js';
import type { Session, SessionOptions, Verdict } from '../../validation/session.js';
import { coerce } from '../../validation/json-schema/coercion/coerce.js';
import type { CoercionOptions, CoercionTarget, FormFacts } from '../../validation/json-schema/coercion/coerced.js';
import type { Shape } from '../../validation/shapes/shape.js';
import type { Definition } from './definition.js';
import { RequiredFields } from '../../validation/json-schema/coercion/required-fields.js';
import { StableModelSession } from './stable-model-session.js';

/** How Zod and ArkType complain of a blank, when the author has given no message for it. */
const LIBRARY_MESSAGE = /^(Invalid|Too small|value at|must be)\b|\(was |must be non-empty$/;

/** What a session needs from its form. */
export interface SessionForm {
  /** The values that the form has now, and those that it last loaded. */
  values: { readonly current: Model; readonly initial: Model };
  /** The form's own `validator`, if it has one. */
  validator: unknown;
  openValidator: OpenSession;
  isHandWritten(path: string): boolean;
  /** They hold for one moment, so ask each time. */
  facts(): FormFacts;
}

/** The model as the definition's schema expects it. */
export function coerceModel(definition: Definition, model: Model, loaded: Model, form: FormFacts): Model {
  return coerce(definition.root, model, { path: '', loaded, target: targetOf(definition), form }).value as Model;
}

function targetOf({ hasOwnRules, validator }: Definition): CoercionTarget {
  if (hasOwnRules) return 'class-model';
  return validator ? 'library' : 'schema';
}

function withStableModel(session: Session | undefined): StableModelSession | undefined {
  return session && new StableModelSession(session);
}

/** Validates a generated form: by the definition that it was made from, and then by the form's own `validator`. */
export class SchemaSession implements Session {
  readonly #definition: Definition;
  readonly #values: SessionForm['values'];
  /** The definition is checked by its Standard Schema or class if it has one, and else as a JSON Schema. */
  readonly #definitionRules?: StableModelSession;
  readonly #jsonCheck?: IncrementalCheck;
  readonly #formRules?: StableModelSession;
  readonly #facts: () => FormFacts;
  readonly #required = new RequiredFields();

  constructor(definition: Definition, { values, validator, openValidator, isHandWritten, facts }: SessionForm) {
    const { current } = values;
    this.#definition = definition;
    this.#values = values;
    this.#facts = facts;
    if (definition.validator) this.#definitionRules = withStableModel(openSession(definition.validator, current));
    // Without a validator, a form takes its rules from the class of its model.
    const hasSameRules = (validator ?? current.constructor) === definition.validator;
    if (!hasSameRules) this.#formRules = withStableModel(openValidator(validator, current));
    // A field that the author has added by hand, such as a CSRF token, need not be in the schema.
    if (!this.#definitionRules) this.#jsonCheck = new IncrementalCheck(definition.schema, isHandWritten);
  }

  get output(): unknown {
    return this.#definitionRules?.session.output ?? this.#formRules?.session.output;
  }

  get shapes(): Shape[] | undefined {
    return this.#definitionRules?.session.shapes ?? this.#formRules?.session.shapes;
  }

  get followsMoves(): boolean {
    return [this.#definitionRules, this.#formRules].every((rules) => !rules || rules.session.followsMoves);
  }

  requires(path: string): boolean {
    if (this.#required.has(path)) return true;
    return !!(this.#definitionRules?.session.requires?.(path) || this.#formRules?.session.requires?.(path));
  }

  update(model: Model, options: SessionOptions, changed?: readonly string[]): Verdict[] {
    const { root, hasOwnRules } = this.#definition;
    const form = this.#facts();
    const { initial } = this.#values;
    const only = this.#jsonCheck?.narrow(model, changed);
    const target = hasOwnRules ? 'class-rules' : targetOf(this.#definition);
    const coercion: CoercionOptions = { path: '', loaded: initial, target, form };
    const coerced = coerce(only?.schema ?? root, only?.model ?? model, coercion);
    const value = coerced.value as Model;

    // Lumeo's own rules report their required fields themselves.
    this.#required.replace(only?.key ?? '', hasOwnRules ? [] : coerced.requiredFields);
    const definitionVerdicts = this.#jsonCheck
      ? this.#jsonCheck.check(value, this.#keepFinding, only, (path) => form.chosenAt(path))
      : this.#runDefinitionRules(value, options, changed);
    const requiredVerdicts = changed ? this.#required.changedVerdicts() : this.#required.allVerdicts();
    if (!this.#formRules) return [...definitionVerdicts, ...requiredVerdicts];

    const wholeModel = only || hasOwnRules ? coerceModel(this.#definition, model, initial, form) : value;
    return [...definitionVerdicts, ...requiredVerdicts, ...this.#formRules.update(wholeModel, options, changed)];
  }

  #runDefinitionRules(model: Model, options: SessionOptions, changed?: readonly string[]): Verdict[] {
    return this.#definitionRules!.update(model, options, changed).map((verdict) => ({
      ...verdict,
      // Another library's schema gives one verdict. Its key must differ from that of the form's validator.
      key: this.#definition.hasOwnRules ? verdict.key : this.#definition,
      findings: verdict.findings.filter(this.#keepFinding),
    }));
  }

  /** A blank required field gets one error: the message that the schema's author wrote, or else ours. */
  readonly #keepFinding = ({ path, message }: Finding): boolean => {
    if (!this.#required.hasError(path)) return true;
    const isAuthorsMessage = !!this.#definitionRules && !LIBRARY_MESSAGE.test(message as string);
    if (isAuthorsMessage) this.#required.clearError(path);
    return isAuthorsMessage;
  };
}

import type { CSSResultGroup, PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import type { Feature, OpenSession } from '../../controller/feature.js';
import { create, setText } from '../../element/create.js';
import { fillList } from '../../element/fill-list.js';
import { followWording } from '../../element/follow-wording.js';
import { languageOf } from '../../element/language.js';
import { reportMistake } from '../../element/mistakes.js';
import type { BindingHooks } from '../../form/binding/binding-hooks.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import { isOwnForm } from '../../form/binding/own-forms.js';
import { LumeoForm } from '../../form/form.js';
import { replaceEntries } from '../../form/submit/field-entries.js';
import { sayGenerated } from '../../messages/sections/generated.js';
import type { Model } from '../../model/access.js';
import { addStyles } from '../../theme/sheets.js';
import type { FormFacts } from '../../validation/json-schema/coercion/coerced.js';
import type { Session } from '../../validation/session.js';
import { DefinitionLoader } from '../plan/definition-loader.js';
import type { FieldHint } from '../plan/field-hint.js';
import { coerceModel, SchemaSession } from '../plan/schema-session.js';
import { UiSchemaLoader } from '../plan/ui-schema/ui-schema-loader.js';
import { autoFormStyles, generatedStyles } from './auto-form.styles.js';
import { FieldBuilder } from './field-builder.js';
import { FormChildren, SCHEMA_SCRIPT } from './form-children.js';
import { FormValues, type Fill } from './form-values.js';
import { layoutStyles } from './layout.styles.js';
import { modelEntries } from './model-entries.js';
import { runOwnCheck } from './own-checks.js';
import { renderers } from './renderers.js';
import { SummaryAndSubmit } from './summary-and-submit.js';
import { translateWithin } from './translated-text.js';

/**
 * A `<lumeo-form>` that builds its fields from a JSON Schema, a Standard JSON Schema or an annotated class.
 *
 * @tag lumeo-auto-form
 * @slot - A `<script type="application/json">` with the schema, fields that replace generated ones, and anything else.
 * @slot intro - Above the fields.
 * @csspart heading - The heading.
 * @csspart problems - Why the form could not be built from its schema.
 */
export class LumeoAutoForm<T extends object = Model> extends LumeoForm<T> {
  static override styles: CSSResultGroup = [LumeoForm.styles, autoFormStyles];

  static override properties: PropertyDeclarations = {
    schema: { attribute: false },
    src: {},
    uiSchema: { attribute: 'ui-schema', type: Object },
    uiSchemaSrc: { attribute: 'ui-schema-src' },
    hints: { type: Object },
    heading: {},
    submitLabel: { attribute: 'submit-label' },
    summary: { type: Boolean },
  };

  /** A JSON Schema, a Standard JSON Schema such as Zod's, or an annotated class. It wins over `src` and a script. */
  declare schema?: object;
  /** The address of a JSON Schema. A fragment, such as `#/components/schemas/Pet`, picks one out of a document. */
  declare src?: string;
  /** A UI schema, as react-jsonschema-form or JSON Forms takes it. It wins over `ui-schema-src`. */
  declare uiSchema?: object;
  /** The address of a UI schema. */
  declare uiSchemaSrc?: string;
  /** Hints by path. In a list, leave the index out: `items[].note`. */
  declare hints?: Record<string, FieldHint>;
  /** Shown above the form. */
  declare heading?: string;
  /** The text of the submit button. */
  declare submitLabel?: string;
  /** Lists the errors above the fields after a refused submit. */
  declare summary?: boolean;

  readonly #loader = new DefinitionLoader({
    onChange: () => this.#restartValidation(),
    onLateChange: () => this.#generate(),
    warn: (problem) => reportMistake(this, problem),
  });
  readonly #uiLoader = new UiSchemaLoader({
    onLateChange: () => this.#generate(),
    warn: (problem) => reportMistake(this, problem),
  });
  readonly #children = new FormChildren();
  readonly #values = new FormValues(this.controller.state);
  readonly #builder = new FieldBuilder({
    form: this,
    controller: (this as LumeoAutoForm<object> as LumeoAutoForm).controller,
    children: this.#children,
    values: this.#values,
    rebuild: () => this.#generate(),
    onRowError: (error) => this.#loader.failLater(error),
    onRowNotes: () => queueMicrotask(() => this.#showProblems()),
  });
  readonly #summaryAndSubmit = new SummaryAndSubmit(this, this.#children);
  readonly #heading = create('h2', { part: 'heading' });
  readonly #problems = create('div', { part: 'problems', role: 'alert', lang: 'en' });
  readonly #observer = new MutationObserver(() => this.#generate());
  #isGenerating = false;

  constructor() {
    super();
    this.summary = false;
    const feature: Feature & BindingHooks<ControlBinding> = {
      name: 'generator',
      presentModel: (model) => this.#coerce(model),
      wrapValidator: (openValidator) => (validator) => this.#openSession(validator, openValidator),
      attached: (signal) => this.#postModel(signal),
      checkValue: runOwnCheck,
      beforeFill: (value, path) => this.#prepareFor({ path, value }),
      afterLoad: () => this.#followLoad(),
    };
    this.controller.use(feature);
    // The event comes sooner than the notifier, but a value that a script puts into a control has no event.
    this.addEventListener('lumeo-change', () => this.#followValues());
    this.controller.state.notifier.subscribe(() => this.#followValues());
    followWording(this, this.#refresh);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    for (const styles of [generatedStyles, layoutStyles]) addStyles(this.getRootNode(), styles);
    renderers.listeners.add(this.#refresh);
    document.addEventListener('DOMContentLoaded', this.#refresh);
    this.requestUpdate();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    renderers.listeners.delete(this.#refresh);
    this.#observer.disconnect();
    this.#loader.abort();
    this.#uiLoader.abort();
    document.removeEventListener('DOMContentLoaded', this.#refresh);
  }

  /** @internal A new schema takes effect at once, as every other setting does. */
  override requestUpdate(...[name, before, ...rest]: Parameters<LumeoForm['requestUpdate']>): void {
    super.requestUpdate(name, before, ...rest);
    // The base class's constructor calls this too, before this class's fields exist.
    const isConstructed = #observer in this;
    if (name === 'schema' && isConstructed && before !== this.schema && this.hasUpdated) this.#generate();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.prepend(this.#heading, create('slot', { name: 'intro' }), this.#problems);
    return root;
  }

  protected override update(changed: PropertyValues): void {
    this.#generate();
    setText(this.#heading, this.heading);
    this.#heading.hidden = !this.heading;
    super.update(changed);
  }

  readonly #refresh = (): void => {
    translateWithin(this, this);
    this.requestUpdate();
  };

  #followValues(): void {
    if (this.#values.affectFields) this.#generate();
  }

  /** Makes the fields that a value needs before it is written. */
  #prepareFor(fill: Fill): void {
    const values = this.#values;
    if (this.#isGenerating) return;
    values.fill = fill;
    if (values.followsFills) this.#generate();
    // Lists go on to make rows for a model, which is not in the form until `afterLoad`.
    if (values.isLoading) return;
    values.fill = undefined;
    if (values.hasPendingWrites) this.requestUpdate();
  }

  #followLoad(): void {
    const values = this.#values;
    values.fill = { path: '', value: values.loadedModel };
    this.#generate();
    values.fill = undefined;
    values.putBackLoadedKeys();
  }

  /** Brings the fields in line with the schema and the values. */
  #generate(): void {
    // Until the parser has passed this element, its script may be cut short and a hand-written field still to come.
    const isBeingParsed = document.readyState === 'loading' && !this.nextSibling;
    if (this.#isGenerating || !this.isConnected || isBeingParsed) return;
    const parent = [...this.querySelectorAll(':scope>form')].find((form) => !isOwnForm(form)) ?? this;
    const script = this.querySelector(`:is(:scope,:scope>form)>:is(${SCHEMA_SCRIPT})`);

    const submitLabel = this.submitLabel || sayGenerated('submitForm', languageOf(this));
    this.#buildFields(parent, script, submitLabel);
    const needsSubmit = !!this.#loader.usable && !!this.#builder.definition && !this.#builder.hasSteps;
    this.#summaryAndSubmit.placeSummary(parent, !!this.summary);
    this.#summaryAndSubmit.placeSubmit(parent, needsSubmit, submitLabel);
    this.#showProblems();

    for (const node of [this, parent]) this.#observer.observe(node, { childList: true });
    if (script) this.#observer.observe(script, { childList: true, characterData: true, subtree: true });
    // Our own changes must not start another build.
    this.#observer.takeRecords();
    if (!this.#values.fill && this.#values.writePending()) this.#followValues();
  }

  #buildFields(parent: Element, script: Element | null, submitLabel: string): void {
    const loader = this.#loader;
    const rules = this.controller.state.validatorRules!;
    const before = loader.definition;
    this.#isGenerating = true;
    try {
      this.#children.scan(parent);
      loader.load({ schema: this.schema, src: this.src, scriptText: script?.textContent });
      this.#uiLoader.load(this.uiSchema, this.uiSchemaSrc);
      const hints = { byPath: this.hints, ui: this.#uiLoader.uiSchema };
      // Without its UI schema, a form would for a moment show fields that are meant to be hidden.
      const isReady = !loader.error && (!this.#uiLoader.isWaiting || this.#builder.definition);
      if (isReady) this.#builder.build({ definition: loader.definition, hints, parent, submitLabel });
      if (loader.definition !== before && !rules.session) this.controller.state.restartValidator();
    } catch (error) {
      loader.fail(error);
    } finally {
      this.#isGenerating = false;
    }
  }

  #coerce(model: Model): Model {
    const { definition } = this.#loader;
    const { initial } = this.controller.state.values;
    return definition ? coerceModel(definition, model, initial, this.#values.facts.now()) : model;
  }

  #postModel(signal: AbortSignal): void {
    const { state } = this.controller;
    const isGenerated = (path: string): boolean => !this.#children.handWritten.has(path);
    const scope = state.host as FormScope;
    replaceEntries(scope, signal, () => (this.#loader.usable ? modelEntries(state, isGenerated) : new Map()));
  }

  #openSession(validator: unknown, openValidator: OpenSession): Session {
    const definition = this.#loader.usable;
    if (!definition) throw new Error('Its schema has not loaded.');
    const { values } = this.controller.state;
    const isHandWritten = (path: string): boolean => this.#children.handWritten.has(path);
    const facts = (): FormFacts => this.#values.facts.now();
    return new SchemaSession(definition, { values, validator, openValidator, isHandWritten, facts });
  }

  #restartValidation(): void {
    const rules = this.controller.state.validatorRules!;
    if (this.#loader.error) this.controller.state.features.notify('formBroke');
    // Binding the new fields runs the rules, so a run before they are there would be wasted.
    if (this.#isGenerating && this.#loader.usable) rules.closeSession();
    else this.controller.state.restartValidator();
  }

  #showProblems(): void {
    const { error, definition } = this.#loader;
    // A visitor can do nothing about these, and the form works all the same.
    for (const note of error ? [] : [...(definition?.notes ?? []), ...this.#builder.notes]) reportMistake(this, note);
    fillList(
      this.#problems,
      error ? [error] : [],
      () => create('div'),
      (row, problem) => {
        row.setAttribute('part', 'message error');
        setText(row, problem);
        reportMistake(this, problem);
      },
    );
  }
}

import type { CSSResultGroup, PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import type { OpenSession } from '../../controller/feature.js';
import { create, setText } from '../../element/create.js';
import { fillList } from '../../element/fill-list.js';
import { followWording } from '../../element/follow-wording.js';
import { languageOf } from '../../element/language.js';
import { reportMistake } from '../../element/mistakes.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import { LumeoForm } from '../../form/form.js';
import { replaceEntries } from '../../form/submit/field-entries.js';
import { sayGenerated } from '../../messages/sections/generated.js';
import type { Model } from '../../model/access.js';
import type { Session } from '../../validation/session.js';
import { DefinitionLoader } from '../plan/definition-loader.js';
import type { FieldHint } from '../plan/field-hint.js';
import { coerceModel, SchemaSession } from '../plan/schema-session.js';
import { autoFormStyles, generatedStyles } from './auto-form.styles.js';
import { FieldBuilder } from './field-builder.js';
import { FormChildren, SCHEMA_SCRIPT } from './form-children.js';
import { FormValues } from './form-values.js';
import { modelEntries } from './model-entries.js';
import { renderers } from './renderers.js';
import { SummaryAndSubmit } from './summary-and-submit.js';
import { translateWithin } from './translated-text.js';

/** A `<form>` that the author has put inside the element. The one that the element adds itself has an id like this. */
const AUTHORS_FORM = ':scope>form:not([id^=lumeo-form-])';

/**
 * A `<lumeo-form>` that builds its fields from a JSON Schema, a Standard JSON Schema or an annotated class.
 *
 * @tag lumeo-auto-form
 * @slot - A `<script type="application/json">` with the schema, fields that replace generated ones, and anything else.
 * @slot intro - Above the fields.
 * @csspart heading - The heading.
 * @csspart problems - What is wrong with the schema, and what it has that the form cannot show.
 */
export class LumeoAutoForm<T extends object = Model> extends LumeoForm<T> {
  static override styles: CSSResultGroup = [LumeoForm.styles, autoFormStyles];

  static override properties: PropertyDeclarations = {
    schema: { attribute: false },
    src: {},
    hints: { type: Object },
    heading: {},
    submitLabel: { attribute: 'submit-label' },
    summary: { type: Boolean },
  };

  /** A JSON Schema, a Standard JSON Schema such as Zod's, or an annotated class. It wins over `src` and a script. */
  declare schema?: object;
  /** The address of a JSON Schema. A fragment, such as `#/components/schemas/Pet`, picks one out of a document. */
  declare src?: string;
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
  readonly #children = new FormChildren();
  readonly #values = new FormValues((this as LumeoAutoForm<object> as LumeoAutoForm).controller);
  readonly #builder = new FieldBuilder({
    form: this,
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
    this.controller.use({
      name: 'generator',
      presentModel: (model) => this.#coerce(model),
      wrapValidator: (openValidator) => (validator) => this.#openSession(validator, openValidator),
      attached: (signal) => this.#postModel(signal),
      afterLoad: () => this.#followValues({ isAfterLoad: true }),
    });
    // The event comes sooner than the notifier, but a value that a script puts into a control has no event.
    this.addEventListener('lumeo-change', () => this.#followValues());
    this.controller.state.notifier.subscribe(() => this.#followValues());
    followWording(this, this.#refresh);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    const sheets = (this.getRootNode() as Document).adoptedStyleSheets;
    const sheet = generatedStyles.styleSheet!;
    // A sheet cannot be adopted in another document.
    if (this.ownerDocument === document && !sheets.includes(sheet)) sheets.push(sheet);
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

  #followValues({ isAfterLoad = false } = {}): void {
    if (this.#values.affectFields) this.#generate({ isAfterLoad });
  }

  /** Brings the fields in line with the schema and the values. */
  #generate({ isAfterLoad = false } = {}): void {
    // Until the parser has passed this element, its script may be cut short and a hand-written field still to come.
    const isBeingParsed = document.readyState === 'loading' && !this.nextSibling;
    if (this.#isGenerating || !this.isConnected || isBeingParsed) return;
    const parent = this.querySelector(AUTHORS_FORM) ?? this;
    const script = this.querySelector(`:is(:scope,:scope>form)>:is(${SCHEMA_SCRIPT})`);

    this.#buildFields(parent, script, isAfterLoad);
    const submitLabel = this.submitLabel || sayGenerated('submitForm', languageOf(this));
    this.#summaryAndSubmit.placeSummary(parent, !!this.summary);
    this.#summaryAndSubmit.placeSubmit(parent, !!this.#loader.usable, submitLabel);
    this.#showProblems();

    for (const node of [this, parent]) this.#observer.observe(node, { childList: true });
    if (script) this.#observer.observe(script, { childList: true, characterData: true, subtree: true });
    // Our own changes must not start another build.
    this.#observer.takeRecords();
  }

  #buildFields(parent: Element, script: Element | null, isAfterLoad: boolean): void {
    const loader = this.#loader;
    const rules = this.controller.state.validatorRules!;
    const before = loader.definition;
    this.#isGenerating = true;
    try {
      this.#children.scan(parent);
      loader.load({ schema: this.schema, src: this.src, scriptText: script?.textContent });
      if (!loader.error) this.#builder.build(loader.definition?.schema, parent, isAfterLoad);
      if (loader.definition !== before && !rules.session) this.controller.state.restartValidator();
    } catch (error) {
      loader.fail(error);
    } finally {
      this.#isGenerating = false;
    }
  }

  #coerce(model: Model): Model {
    const { definition } = this.#loader;
    return definition ? coerceModel(definition, model, this.controller.state.values.initial) : model;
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
    return new SchemaSession(definition, { values, validator, openValidator, isHandWritten });
  }

  #restartValidation(): void {
    const rules = this.controller.state.validatorRules!;
    // Binding the new fields runs the rules, so a run before they are there would be wasted.
    if (this.#isGenerating && this.#loader.usable) rules.closeSession();
    else this.controller.state.restartValidator();
  }

  #showProblems(): void {
    const { error, definition } = this.#loader;
    const problems = error ? [error] : [...(definition?.notes ?? []), ...this.#builder.notes];
    fillList(
      this.#problems,
      problems,
      () => create('div'),
      (row, problem) => {
        row.setAttribute('part', `message ${error ? 'error' : 'warning'}`);
        setText(row, problem);
        reportMistake(this, problem);
      },
    );
  }
}

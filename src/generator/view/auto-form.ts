import type { CSSResultGroup, PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import { create, setText } from '../../element/create.js';
import { followWording } from '../../element/follow-wording.js';
import { languageOf } from '../../element/language.js';
import { reportMistake } from '../../element/mistakes.js';
import { fillList } from '../../element/fill-list.js';
import { LumeoForm } from '../../form/form.js';
import type { Model } from '../../model/access.js';
import { catalogueListeners } from '../../messages/catalogue.js';
import { sayGenerated } from '../../messages/sections/generated.js';
import { autoFormStyles, generatedStyles } from './auto-form.styles.js';
import { createLumeo } from './build-control.js';
import { readDefinition, type Definition } from '../plan/definition.js';
import { FieldBuilder } from './field-builder.js';
import { GENERATED, SCRIPT } from './form-children.js';
import { fetchDefinition, parseDefinition } from '../plan/load-definition.js';
import { renderers } from './renderers.js';
import { openSchemaSession, shapeModel } from '../plan/schema-session.js';
import { fail, type FieldHint } from '../../validation/json-schema/schema.js';
import { reword } from './translated-text.js';

/** A page's script may set the schema late, so its absence is no fault at first. */
const PATIENCE_MS = 3000;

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

  readonly #builder = new FieldBuilder(this as LumeoAutoForm<object> as LumeoAutoForm);
  readonly #heading = create('h2', { part: 'heading' });
  readonly #problems = create('div', { part: 'problems', role: 'alert', lang: 'en' });
  readonly #submitText = create('span');
  readonly #submit = this.#builder.children.claim(createLumeo('button', { type: 'submit' }, this.#submitText));
  readonly #summary = this.#builder.children.claim(createLumeo('form-summary'));
  readonly #observer = new MutationObserver(() => this.generate());
  /** The schema, address or text that the definition came from. */
  #source: unknown = this;
  /** Ends the wait for a schema that has not come yet. */
  #waiting?: AbortController;
  #definition?: Definition;
  #fault?: string;
  #isGenerating = false;

  constructor() {
    super();
    this.summary = false;
    const { state } = this.controller;
    const isHandWritten = (path: string): boolean => this.#builder.children.handWritten.has(path);
    const follow = (): void => void (this.#builder.isDynamic && this.generate());
    this.controller.use({
      name: 'generator',
      presentModel: (values) =>
        this.#definition ? (shapeModel(this.#definition, state, values).value as Model) : values,
      wrapValidator: (openAuthors) => (validator) =>
        openSchemaSession(
          (!this.#fault && this.#definition) || fail('Its schema has not loaded.'),
          state,
          { validator, open: openAuthors },
          isHandWritten,
        ),
      afterLoad: () => this.#builder.isDynamic && this.generate(true),
    });
    // The event comes at once, but a value that a script puts into a control has none.
    this.addEventListener('lumeo-change', follow);
    state.notifier.subscribe(follow);
    followWording(this, catalogueListeners, this.#renew);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    const sheets = (this.getRootNode() as Document).adoptedStyleSheets;
    const sheet = generatedStyles.styleSheet!;
    if (this.ownerDocument === document && !sheets.includes(sheet)) sheets.push(sheet);
    renderers.listeners.add(this.#renew);
    document.addEventListener('DOMContentLoaded', this.#renew);
    this.requestUpdate();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    renderers.listeners.delete(this.#renew);
    this.#observer.disconnect();
    // The schema is asked for again if the form comes back.
    if (this.#waiting) this.#source = this;
    this.#waiting?.abort();
    document.removeEventListener('DOMContentLoaded', this.#renew);
  }

  /** @internal A new schema takes effect at once, as every other setting does. */
  override requestUpdate(...[name, before, ...rest]: Parameters<LumeoForm['requestUpdate']>): void {
    super.requestUpdate(name, before, ...rest);
    if (name === 'schema' && #observer in this && before !== this.schema && this.hasUpdated) this.generate();
  }

  /** @internal Brings the fields in line with the schema and the values. */
  generate(isAfterLoad = false): void {
    // Until the page is parsed, a script may be cut short and a hand-written field still to come.
    if (this.#isGenerating || !this.isConnected || (document.readyState === 'loading' && !this.nextSibling)) return;
    const builder = this.#builder;
    const parent = this.querySelector(':scope>form:not([id^=lumeo-form-])') ?? this;
    const script = this.querySelector(`:is(:scope,:scope>form)>:is(${SCRIPT})`);
    const [before, rules] = [this.#definition, this.controller.state.validatorRules];
    this.#isGenerating = true;
    try {
      builder.children.survey(parent);
      this.#read(script);
      if (!this.#fault) builder.build(this.#definition, parent, isAfterLoad);
      if (this.#definition !== before && !rules.session) rules.restart();
    } catch (error) {
      this.#use(undefined, error);
    } finally {
      this.#isGenerating = false;
    }
    this.#placeOwn(parent);
    this.showProblems();
    for (const node of [this, parent]) this.#observer.observe(node, { childList: true });
    if (script) this.#observer.observe(script, { childList: true, characterData: true, subtree: true });
    this.#observer.takeRecords();
  }

  /** @internal Stops the form for a fault that only showed in a new row, once that row's list is at rest. */
  refuse(error: unknown): void {
    const source = this.#source;
    queueMicrotask(() => {
      if (this.#fault || this.#source !== source) return;
      this.#use(undefined, error);
      this.generate();
    });
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.prepend(this.#heading, create('slot', { name: 'intro' }), this.#problems);
    return root;
  }

  protected override update(changed: PropertyValues): void {
    this.generate();
    setText(this.#heading, this.heading);
    this.#heading.hidden = !this.heading;
    super.update(changed);
  }

  readonly #renew = (): void => {
    reword(this, this);
    this.requestUpdate();
  };

  #read(script: Element | null): void {
    const { schema, src } = this;
    const source = schema ?? (src || script?.textContent);
    if (source === this.#source) return;
    this.#source = source;
    this.#waiting?.abort();
    this.#waiting = undefined;
    if (schema != null) return this.#use(readDefinition(schema));
    if (script && !src) return this.#use(readDefinition(parseDefinition(source as string, 'The <script>')));
    const { signal } = (this.#waiting = new AbortController());
    if (!src) {
      this.#use();
      const timer = setTimeout(() => this.#showMissing(), PATIENCE_MS);
      return signal.addEventListener('abort', () => clearTimeout(timer));
    }
    const settle = (read: () => Definition | undefined, error?: unknown): void => {
      if (signal.aborted) return;
      this.#waiting = undefined;
      this.#use(read(), error);
      this.generate();
    };
    fetchDefinition(src, signal, (problem) => reportMistake(this, problem))
      .then((json) => settle(() => readDefinition(json, /#.*/.exec(src)?.[0])))
      .catch((error) => settle(() => undefined, error));
  }

  /** A schema that is broken leaves the fields of the last good one, with what was typed, but nothing can be sent. */
  #use(definition?: Definition, error?: unknown): void {
    this.#fault = error ? `This form could not be built. ${(error as Error).message}` : undefined;
    if (!error) this.#definition = definition;
    // Binding the new fields runs the rules, so a run before they are there would be wasted.
    const rules = this.controller.state.validatorRules;
    if (this.#isGenerating && definition) rules.closeSession();
    else rules.restart();
  }

  #showMissing(): void {
    this.refuse(new Error('It has no schema. Give it "src", ".schema" or a <script type="application/json">.'));
  }

  #placeOwn(parent: Element): void {
    const isAuthors = (element: Element): boolean => !element.closest(`[${GENERATED}]`);
    const has = (selector: string): boolean => [...this.querySelectorAll(selector)].some(isAuthors);
    if (!this.summary || has('lumeo-form-summary')) this.#summary.remove();
    else if (parent.firstElementChild !== this.#summary) parent.prepend(this.#summary);
    if (!this.#definition || this.#fault || has('[type=submit],button:not([type],[data-action])'))
      this.#submit.remove();
    else if (this.#submit.parentNode !== parent || this.#submit.nextElementSibling?.matches(':not(form)')) {
      parent.append(this.#submit);
    }
    setText(this.#submitText, this.submitLabel || sayGenerated('submitForm', languageOf(this)));
  }

  /** @internal */
  showProblems(): void {
    const fault = this.#fault;
    const problems = fault ? [fault] : [...(this.#definition?.notes ?? []), ...this.#builder.notes];
    fillList(
      this.#problems,
      problems,
      () => create('div'),
      (row, problem) => {
        row.setAttribute('part', `message ${fault ? 'error' : 'warning'}`);
        setText(row, problem);
        reportMistake(this, problem);
      },
    );
  }
}

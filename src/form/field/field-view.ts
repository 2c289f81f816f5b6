import type { ReactiveElement } from '@lit/reactive-element';
import type { FieldOptions } from '../../controller/binding.js';
import { serverSource, type Field } from '../../controller/field.js';
import type { FieldContext } from '../../element/context.js';
import { isEqual } from '../../model/compare.js';
import { pageWide } from '../../model/page-wide.js';
import { toPath } from '../../model/path.js';
import type { ControlBinding } from '../binding/control-binding.js';
import { isHidden, nameOfControl, type Control } from '../binding/control.js';
import { readOptions } from './field-options.js';
import type { LumeoFormField } from './form-field.js';
import type { FormScope } from '../binding/form-scope.js';
import { firstMessage, type ShownMessage } from '../feedback/shown-message.js';

const views = pageWide('views', new WeakMap<Element, FieldView>());

/** What a field element knows: its controls, their state in the controller, and its own texts. */
export class FieldView implements FieldContext {
  readonly element: LumeoFormField;
  controls: Control[] = [];
  bindings: ControlBinding[] = [];
  scope?: FormScope;
  /** Messages placed by hand inside the field. The first shows in place of the built-in one. */
  messageParts?: Set<ReactiveElement>;
  #boundFields: Field[] = [];
  #options?: FieldOptions;
  /** What the last search found, to tell whether there is anything new to render. */
  #found: unknown;
  #place?: [path: string, remove: () => void];
  /** The name that the field has given to controls that had none. */
  #lentName?: string;
  #filedServerError?: string;
  #listeners?: Set<() => void>;

  static of(element: Element): FieldView | undefined {
    return views.get(element);
  }

  constructor(element: LumeoFormField) {
    this.element = element;
  }

  get options(): FieldOptions {
    return (this.#options ??= readOptions(this.element, this));
  }

  get name(): string {
    return toPath(this.#ownName) || (this.bindings[0]?.path ?? '');
  }

  get label(): string {
    return this.element.label || this.#textOf('[slot=label],lumeo-form-label');
  }

  get helpText(): string {
    return this.element.helpText || this.#textOf('[slot=help-text],lumeo-form-description');
  }

  /** The state of its controls, and of its own name where that is none of theirs, such as a list's. */
  get fields(): Field[] {
    const own = this.#place && this.scope?.state.fields.get(this.#place[0]);
    return own && !own.binding ? [...this.#boundFields, own] : this.#boundFields;
  }

  get message(): ShownMessage | undefined {
    return this.#messageOf(this.fields);
  }

  /** Its message, leaving out any that a `<lumeo-form-message for>` shows. */
  get ownMessage(): ShownMessage | undefined {
    return this.#messageOf(this.fields.filter(({ path }) => !this.scope?.messageFor(path)));
  }

  get error(): string {
    const { message } = this;
    return message?.severity === 'error' ? message.text : '';
  }

  get required(): boolean {
    return (
      !!this.element.required ||
      this.controls.some((control) => control.hasAttribute('required')) ||
      this.fields.some((field) => field.isRequired)
    );
  }

  get isValidating(): boolean {
    return this.fields.some((field) => field.pendingChecks);
  }

  get focusTarget(): Control | undefined {
    const usable = this.bindings.filter((binding) => !binding.disabled && !isHidden(binding.controls[0]));
    return usable[0]?.focusTarget ?? this.controls[0];
  }

  /** Makes this the view that a search finds at its element, or not. */
  setActive(isActive: boolean): void {
    if (isActive) views.set(this.element, this);
    else views.delete(this.element);
  }

  join(scope?: FormScope): void {
    if (scope === this.scope) return;
    this.#setPlace('');
    this.#boundFields = [];
    this.scope?.setMember(this, false);
    scope?.setMember(this, true);
    this.scope = scope;
  }

  settingChanged(name: PropertyKey, before: unknown): void {
    this.#options = undefined;
    for (const { field } of this.bindings) {
      // A host may pass a new function at every render. Its last answer stays on show, but is asked for again.
      if (name === 'asyncValidator' && before && this.element.asyncValidator) field?.check?.expire();
      else if (name === 'asyncValidator' || name === 'asyncValidatorUrl') field?.dropCheck();
    }
    if (name === 'label' || name === 'required' || name === 'sameAs') this.scope?.invalidate();
  }

  /** Gives the field's name to controls that have none. */
  lendName(): void {
    const name = this.#ownName;
    let isLent = false;
    for (const control of this.controls) {
      const present = nameOfControl(control);
      if (!name || present === name || (present && present !== this.#lentName)) continue;
      control.setAttribute('name', name);
      isLent = true;
    }
    if (isLent) this.#lentName = name;
  }

  /** Called at the end of each search. */
  bound(): void {
    this.#boundFields = this.bindings.map(({ field }) => field!);
    const { name, controls } = this;
    const found = [...controls, this.label, this.helpText, this.required, this.options];
    this.#setPlace(this.bindings.some(({ path }) => path === name) ? '' : name);
    if (!isEqual(found, this.#found)) this.refresh();
    this.#found = found;
  }

  /** The field's name stands for its controls' in the model, unless they have several. */
  nameFor(control: Control): string {
    const name = nameOfControl(control);
    return this.#ownName && this.controls.every((other) => nameOfControl(other) === name) ? this.#ownName : name;
  }

  /** Hands a new `server-error` to the controller, which drops it at the next edit. */
  fileServerError(): void {
    const message = this.element.serverError || undefined;
    if (!message && !this.#filedServerError) return;
    const field = this.bindings.find(({ controls }) => !isHidden(controls[0]))?.field ?? this.fields[0];
    if (!field) return;
    if (message === this.#filedServerError) {
      if (field.findings.some(({ source }) => source === serverSource)) return;
      // Once dropped it must be gone, or a morph that brings the same words again would change nothing.
      this.element.removeAttribute('server-error');
      this.element.serverError = this.#filedServerError = undefined;
      return;
    }
    // A value that came with the error must not count as an edit after it.
    field.form.sync([field]);
    this.#filedServerError = message;
    field.isQuiet = !this.element.hasUpdated;
    field.file(serverSource, message ? [{ path: field.path, message }] : []);
  }

  /** Elements that are the field's own, and not those of a field inside it. */
  findAll(selector: string): Element[] {
    const isOwn = (part: Element): boolean => {
      let parent = part.parentElement;
      while (parent && !views.has(parent)) parent = parent.parentElement;
      return parent === this.element;
    };
    // Most fields hold nothing but their control.
    const { firstElementChild: first } = this.element;
    if (first === this.controls[0] && !first?.nextElementSibling) return [];
    return [...this.element.querySelectorAll(selector)].filter(isOwn);
  }

  /** Has a hand-placed element show the message, until the returned function is called. */
  addMessagePart(part: ReactiveElement): () => void {
    (this.messageParts ??= new Set()).add(part);
    this.refresh();
    return () => {
      this.messageParts!.delete(part);
      this.refresh();
    };
  }

  refresh(): void {
    this.element.requestUpdate();
  }

  subscribe(listener: () => void): () => void {
    (this.#listeners ??= new Set()).add(listener);
    return () => void this.#listeners!.delete(listener);
  }

  notify(): void {
    this.#listeners?.forEach((listener) => listener());
  }

  get #ownName(): string {
    return nameOfControl(this.element);
  }

  #messageOf(fields: Field[]): ShownMessage | undefined {
    const { error } = this.element;
    return error ? { text: error, severity: 'error' } : firstMessage(fields);
  }

  #setPlace(path: string): void {
    if (path === (this.#place?.[0] ?? '')) return;
    this.#place?.[1]();
    this.#place = path && this.scope ? [path, this.scope.addPlace(path, this.element)] : undefined;
  }

  #textOf(selector: string): string {
    return this.findAll(selector)[0]?.textContent!.replace(/\s+/g, ' ').trim() ?? '';
  }
}

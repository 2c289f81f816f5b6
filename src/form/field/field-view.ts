import type { ReactiveElement } from '@lit/reactive-element';
import type { FieldOptions } from '../../controller/binding.js';
import type { Field } from '../../controller/field.js';
import { serverSource } from '../../controller/finding-source.js';
import type { FieldContext } from '../../element/context.js';
import { lateRenders } from '../../element/late-renders.js';
import { selectAll } from '../../element/selecting.js';
import { isEqual } from '../../model/compare.js';
import { toPath } from '../../model/path.js';
import type { ControlBinding } from '../binding/control-binding.js';
import { isHidden, nameOfControl, type Control } from '../binding/control.js';
import type { FormScope } from '../binding/form-scope.js';
import { fieldElements, type ScopeMember } from '../binding/scope-member.js';
import { firstMessage, type ShownMessage } from '../feedback/shown-message.js';
import { readOptions, type FieldSettings } from './field-settings.js';

/** A change to one of these settings changes a verdict or its words, so the form must look at its controls again. */
const RULE_SETTINGS: PropertyKey[] = ['label', 'required', 'sameAs', 'asyncValidatorUrl', 'queryName'];

/** What a field element knows: its controls, their state in the controller, and its own texts. */
export class FieldView implements FieldContext, ScopeMember {
  readonly element: FieldSettings;
  controls: Control[] = [];
  bindings: ControlBinding[] = [];
  scope?: FormScope;
  /** Messages placed by hand inside the field. The first shows in place of the built-in one. */
  messageParts?: Set<ReactiveElement>;
  #boundFields: Field[] = [];
  #options?: FieldOptions;
  /** What the last search found, to tell whether there is anything new to render. */
  #lastFound: unknown;
  /** Set while the field shows the message of a path that none of its controls has, such as a list's. */
  #place?: { path: string; remove(): void };
  /** The name that the field has given to controls that had none. */
  #lentName?: string;
  #reportedServerError?: string;
  #listeners?: Set<() => void>;

  static of(element: Element): FieldView | undefined {
    return fieldElements.get(element) as FieldView | undefined;
  }

  constructor(element: FieldSettings) {
    this.element = element;
  }

  get options(): FieldOptions {
    return (this.#options ??= readOptions(this.element));
  }

  get hasOneValue(): boolean {
    return this.bindings.length === 1;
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
    const own = this.#place && this.scope?.state.fields.get(this.#place.path);
    return own && !own.binding ? [...this.#boundFields, own] : this.#boundFields;
  }

  get message(): ShownMessage | undefined {
    return this.#messageOf(this.fields);
  }

  /** Its message, leaving out any that a `<lumeo-form-message for>` shows. */
  get ownMessage(): ShownMessage | undefined {
    return this.#messageOf(this.fields.filter(({ path }) => !this.scope?.places.messageElementFor(path)));
  }

  get error(): string {
    const { message } = this;
    return message?.severity === 'error' ? message.text : '';
  }

  get required(): boolean {
    return (
      !!this.element.required ||
      this.controls.some((control) => control.hasAttribute('required')) ||
      this.bindings.some((binding) => binding.isRequired) ||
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
    if (isActive) fieldElements.set(this.element, this);
    else fieldElements.delete(this.element);
  }

  join(scope?: FormScope): void {
    if (scope === this.scope) return;
    this.#setPlace('');
    this.#boundFields = [];
    this.scope?.removeMember(this);
    scope?.addMember(this);
    this.scope = scope;
  }

  settingChanged(name: PropertyKey, before: unknown): void {
    this.#options = undefined;
    for (const { field, state } of this.bindings) {
      if (!field) continue;
      // A host may pass a new function at every render. Its last answer stays on show, but is asked for again.
      if (name === 'asyncValidator' && before && this.element.asyncValidator)
        state.asyncChecks?.checkOf(field)?.expire();
      else if (name === 'asyncValidator' || name === 'asyncValidatorUrl') state.asyncChecks?.dropCheck(field);
    }
    const isFirstCheck = name === 'asyncValidator' && !before;
    if (isFirstCheck || RULE_SETTINGS.includes(name)) this.scope?.invalidate();
  }

  /** Takes the controls that a search has found in it, and gives its name to those that have none. */
  setControls(controls: Control[]): void {
    this.controls = controls;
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

  setBindings(bindings: ControlBinding[]): void {
    this.bindings = bindings;
  }

  afterScan(): void {
    this.#boundFields = this.bindings.map(({ field }) => field!);
    const { name, controls } = this;
    const found = [controls, this.label, this.helpText, this.required, this.options];
    this.#setPlace(this.bindings.some(({ path }) => path === name) ? '' : name);
    if (!isEqual(found, this.#lastFound)) this.requestRender();
    this.#lastFound = found;
  }

  /** The field's name stands for its controls' in the model, unless they have several. */
  nameFor(control: Control): string {
    const name = nameOfControl(control);
    return this.#ownName && this.controls.every((other) => nameOfControl(other) === name) ? this.#ownName : name;
  }

  /** Hands a new `server-error` to the controller, which drops it at the next edit. */
  reportServerError(): void {
    const message = this.element.serverError || undefined;
    if (!message && !this.#reportedServerError) return;
    const field = this.bindings.find(({ controls }) => !isHidden(controls[0]))?.field ?? this.fields[0];
    if (!field) return;
    if (message === this.#reportedServerError) {
      if (field.findingsFrom(serverSource).length) return;
      // Once dropped it must be gone, or a morph that brings the same words again would change nothing.
      this.element.removeAttribute('server-error');
      this.element.serverError = undefined;
      this.#reportedServerError = undefined;
      return;
    }
    // A value that came with the error must not count as an edit after it.
    this.scope?.state.sync([field]);
    this.#reportedServerError = message;
    field.setQuiet(!this.element.hasUpdated);
    field.setFindings(serverSource, message ? [{ path: field.path, message }] : []);
  }

  /** Elements that are the field's own, and not those of a field inside it. */
  findAll(selector: string): Element[] {
    const isOwn = (part: Element): boolean => {
      let parent = part.parentElement;
      while (parent && !fieldElements.has(parent)) parent = parent.parentElement;
      return parent === this.element;
    };
    // Most fields hold nothing but their control.
    const { firstElementChild: first } = this.element;
    if (first === this.controls[0] && !first?.nextElementSibling) return [];
    return selectAll(this.element, selector).filter(isOwn);
  }

  /** Has a hand-placed element show the message, until the returned function is called. */
  addMessagePart(part: ReactiveElement): () => void {
    (this.messageParts ??= new Set()).add(part);
    this.requestRender();
    return () => {
      this.messageParts!.delete(part);
      this.requestRender();
    };
  }

  requestRender(): void {
    const { element } = this;
    const queue = !element.isUpdatePending && this.scope?.isLong && lateRenders.queue;
    if (queue) queue.add(element);
    else element.requestUpdate();
  }

  subscribe(listener: () => void): () => void {
    (this.#listeners ??= new Set()).add(listener);
    return () => {
      this.#listeners!.delete(listener);
    };
  }

  notifyParts(): void {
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
    if (path === (this.#place?.path ?? '')) return;
    this.#place?.remove();
    this.#place = path && this.scope ? { path, remove: this.scope.places.add(path, this.element) } : undefined;
  }

  #textOf(selector: string): string {
    return this.findAll(selector)[0]?.textContent!.replace(/\s+/g, ' ').trim() ?? '';
  }
}

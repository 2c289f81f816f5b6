import type { ReactiveElement } from '@lit/reactive-element';
import type { Field } from '../../controller/field.js';
import { FormController } from '../../controller/form-controller.js';
import type { FormHost } from '../../controller/form-state.js';
import { languageOf, watchLanguage } from '../../element/language.js';
import { pageWide } from '../../model/page-wide.js';
import { catalogueListeners } from '../../messages/catalogue.js';
import { ControlGrouping } from './control-grouping.js';
import { ControlSearch } from './control-search.js';
import { isButton, isFormAssociated, type Control } from './control.js';
import { dialect } from './dialect.js';
import { EditListener } from './edit-listener.js';
import { FieldView } from '../field/field-view.js';
import { parserPause } from '../../element/parser-pause.js';
import { TreeWatcher } from './tree-watcher.js';
import { restoreDraft, saveDraft } from '../../integrations/turbo/snapshot-values.js';

/** What a `<lumeo-form>` adds to a scope. Fields that stand alone have a scope without one. */
export interface ScopeOwner {
  /** Finds the `<form>`, and gives the elements to search for controls. */
  locate(): Element[];
  /** What the browser lists as the form's controls, if the author may have pointed some at it. */
  listedControls(): Iterable<Control>;
  /** Is given every control and button that was found. Removes those that belong to another form. */
  claim(controls: Map<Control, unknown>): void;
  scanned(): void;
  valueChanged(field: Field): void;
}

const scopes = pageWide('scopes', new WeakMap<FormController, FormScope>());

/** The part of a page that one controller answers for. It keeps the controller bound to the controls there. */
export class FormScope implements FormHost {
  readonly controller = new FormController();
  readonly state = this.controller.state;
  readonly grouping = new ControlGrouping();
  /** The fields that have asked to belong here. */
  readonly views = new Set<FieldView>();
  /** By path, the elements outside a control's own field that show its message. */
  readonly places = new Map<string, Set<ReactiveElement>>();
  readonly watcher = new TreeWatcher(
    () => this.invalidate(),
    (control) => this.grouping.bindingOf(control)?.field?.changed(),
  );
  readonly element: Element;
  form?: HTMLFormElement;
  findingsInPage?: FormHost['findingsInPage'];
  /** Ends all listening when the scope leaves the page. */
  listening?: AbortController;
  readonly #edits = new EditListener(this);
  readonly #owner?: ScopeOwner;
  #isStale = true;
  #isScanning = false;

  static of(controller?: FormController): FormScope | undefined {
    return scopes.get(controller!);
  }

  constructor(element: Element, owner?: ScopeOwner) {
    this.element = element;
    this.#owner = owner;
    this.state.host = this;
    scopes.set(this.controller, this);
    this.state.notifier.subscribe((changed) => {
      for (const { path } of changed) this.places.get(path)?.forEach((place) => place.requestUpdate());
    });
  }

  get locale(): string {
    return languageOf(this.element);
  }

  connect(): void {
    const { signal } = (this.listening = new AbortController());
    const reword = (): void => this.#reword();
    const stopWatchingLanguage = watchLanguage(reword);
    catalogueListeners.add(reword);
    signal.addEventListener('abort', () => {
      stopWatchingLanguage();
      catalogueListeners.delete(reword);
    });
    this.#edits.watchHistory(signal);
    addEventListener('turbo:before-cache', () => this.grouping.bindings.forEach(saveDraft), { signal });
    this.#isStale = false;
    this.invalidate();
  }

  disconnect(): void {
    this.listening?.abort();
    this.listening = undefined;
    this.watcher.stop();
    for (const check of this.state.pending) check.abort();
    this.state.attempt?.callOff();
  }

  /** Has the controls searched for again, soon or when they are next needed. */
  invalidate(): void {
    if (!this.#isStale) void Promise.resolve(parserPause()).then(() => this.listening && this.refresh());
    this.#isStale = true;
  }

  refresh(): void {
    if (this.#isScanning) return;
    this.watcher.flush();
    // Off the page nothing is watched, so nothing can be taken as known.
    if (this.#isStale || !this.listening) {
      this.#isScanning = true;
      try {
        this.#scan();
        this.watcher.flush();
      } finally {
        this.#isStale = this.#isScanning = false;
      }
    }
    this.#edits.finishReset();
  }

  valueChanged(field: Field): void {
    this.#owner?.valueChanged(field);
  }

  setMember(view: FieldView, isMember: boolean): void {
    this.views[isMember ? 'add' : 'delete'](view);
    this.invalidate();
  }

  /** The `<lumeo-form-message>` that shows a path's message. */
  messageFor(path: string): Element | undefined {
    const places = this.places.get(path);
    return places && [...places].find((place) => !FieldView.of(place));
  }

  /** Makes an element a place for a path's message, until the returned function is called. */
  addPlace(path: string, place: ReactiveElement): () => void {
    const places = this.places.get(path) ?? new Set();
    const tell = (): void => this.state.fieldAt(path).changed();
    this.places.set(path, places.add(place));
    tell();
    return () => {
      places.delete(place);
      tell();
    };
  }

  #scan(): void {
    const roots = this.#owner?.locate() ?? [];
    const search = new ControlSearch(this.form);
    const { controls, views } = search;
    for (const root of roots) search.inside(root);
    for (const control of this.#owner?.listedControls() ?? []) {
      if (controls.has(control) || !isFormAssociated(control) || roots.some((root) => root.contains(control))) continue;
      // It stands elsewhere and points at the form.
      search.enter(control.closest('lumeo-form-field') ?? control);
    }
    for (const view of this.views) if (!views.has(view)) search.enter(view.element);
    this.#owner?.claim(controls);

    for (const view of views) [view.controls, view.bindings] = [[], []];
    for (const [control, view] of controls) {
      if (isButton(control)) controls.delete(control);
      else view?.controls.push(control);
    }
    for (const view of views) view.lendName();
    this.grouping.regroup(controls);
    for (const binding of this.grouping.bindings) {
      binding.placeLateValue();
      if (!binding.field) restoreDraft(binding);
    }
    this.state.bind(this.grouping.bindings);
    for (const view of views) view.bound();
    this.#owner?.scanned();
    dialect?.scanned(this);

    if (!this.listening) return;
    for (const node of [...roots, ...search.branches]) {
      this.watcher.watch(node);
      this.#edits.listenAround(node, this.listening.signal);
    }
    this.watcher.awaitDefinitions(search.undefinedTags);
  }

  #reword(): void {
    this.state.sync();
    this.state.validatorRules.run();
    for (const field of this.state.all) field.changed();
  }
}

import type { FormHost } from '../../controller/feature.js';
import type { Field } from '../../controller/field.js';
import { FormController } from '../../controller/form-controller.js';
import { languageOf, watchLanguage } from '../../element/language.js';
import { listenUntil } from '../../element/listen-until.js';
import { parserPause } from '../../element/parser-pause.js';
import { closest } from '../../element/selecting.js';
import { catalogueListeners } from '../../messages/catalogue.js';
import { isEqual } from '../../model/compare.js';
import { pageWide } from '../../model/page-wide.js';
import type { BindingHooks } from './binding-hooks.js';
import type { ControlBinding } from './control-binding.js';
import { ControlGrouping } from './control-grouping.js';
import { ControlSearch } from './control-search.js';
import { isButton, isFormAssociated, type Control } from './control.js';
import { EditListener } from './edit-listener.js';
import { MessagePlaces } from './message-places.js';
import { pageFeatures } from './page-features.js';
import type { ScopeMember } from './scope-member.js';
import type { ChangedElements, SearchedPart, SearchHooks } from './search-hooks.js';
import { TreeWatcher } from './tree-watcher.js';

/** What a `<lumeo-form>` adds to a scope. Fields that stand alone have a scope without one. */
export interface ScopeOwner {
  /** Whether the `<form>` is one that the element made for itself. */
  readonly hasOwnForm: boolean;
  /** Finds the `<form>`, and gives the elements to search for controls. */
  locate(): Element[];
  /** What the browser lists as the form's controls, if the author may have pointed some at it. */
  listedControls(): Iterable<Control>;
  /** Is given the controls and buttons that were found, in place of all earlier ones or some. Removes those of another form. */
  claim(controls: Map<Control, unknown>, replaced?: Iterable<Control>): void;
  valueChanged(field: Field): void;
}

/** With fewer controls, it is as quick to search and to render a form whole. */
const LONG = 50;

const scopes = pageWide('formScopes', new WeakMap<FormController, FormScope>());

/** The part of a page that one controller answers for. It keeps the controller bound to the controls there. */
export class FormScope implements FormHost {
  readonly controller = new FormController();
  readonly state = this.controller.state;
  readonly grouping = new ControlGrouping(this.state);
  readonly places = new MessagePlaces(this.state);
  /** The field elements that have asked to belong here. */
  readonly members = new Set<ScopeMember>();
  readonly element: Element;
  readonly owner?: ScopeOwner;
  isScanning = false;
  readonly #hooks = this.state.features.typedFor<BindingHooks<ControlBinding> & SearchHooks>();
  readonly watcher = new TreeWatcher({
    onChange: (elements, parent) => this.invalidate(elements, parent),
    onAriaStripped: (control) => this.grouping.bindingOf(control)?.field?.changed(),
  });
  readonly #edits: EditListener = new EditListener(this);
  readonly #installed = new Set<string>();
  #form?: HTMLFormElement;
  #controls: readonly Control[] = [];
  #shadowRoots: readonly ShadowRoot[] = [];
  #connection?: AbortController;
  /** The features that have been told of the present form, and what ends their listening. */
  #attachment?: { features: readonly unknown[]; end: AbortController };
  #isStale = true;
  /** What has changed since the last search. There is no map if anything may have. */
  #changed?: ChangedElements;
  #part?: SearchedPart;

  static of(controller?: FormController): FormScope | undefined {
    return scopes.get(controller!);
  }

  constructor(element: Element, owner?: ScopeOwner) {
    this.element = element;
    this.owner = owner;
    this.state.setHost(this);
    scopes.set(this.controller, this);
  }

  get locale(): string {
    return languageOf(this.element);
  }

  get form(): HTMLFormElement | undefined {
    return this.#form;
  }

  /** The element that holds the form's fields on the page. A `<form>` of our own is empty and hidden. */
  get visibleForm(): Element {
    return (!this.owner?.hasOwnForm && this.#form) || this.element;
  }

  /** Every control and button that the last search found. */
  get controls(): readonly Control[] {
    return this.#controls;
  }

  get isLong(): boolean {
    return this.#controls.length > LONG;
  }

  /** There is one during a search of less than the whole form, so that its hooks can keep to that part too. */
  get part(): SearchedPart | undefined {
    return this.#part;
  }

  /** The open shadow roots of child components that the last search entered. */
  get shadowRoots(): readonly ShadowRoot[] {
    return this.#shadowRoots;
  }

  /** There is one while the scope is on the page. It aborts when the scope leaves. */
  get connection(): AbortSignal | undefined {
    return this.#connection?.signal;
  }

  connect(): void {
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    const reword = (): void => this.#reword();
    signal.addEventListener('abort', watchLanguage(reword));
    listenUntil(signal, catalogueListeners, reword);
    listenUntil(signal, pageFeatures.listeners, () => this.invalidate());
    this.#edits.watchHistory(signal);
    this.#isStale = false;
    this.invalidate();
  }

  disconnect(): void {
    this.#connection?.abort();
    this.#connection = undefined;
    this.#detachFeatures();
    this.watcher.stop();
    for (const check of this.state.pendingChecks) check.abort();
    this.state.attempt?.callOff();
  }

  setForm(form: HTMLFormElement | undefined): void {
    this.#form = form;
    this.#changed = undefined;
    this.#detachFeatures();
  }

  valueChanged(field: Field): void {
    this.owner?.valueChanged(field);
  }

  addMember(member: ScopeMember): void {
    this.members.add(member);
    this.invalidate([member.element]);
  }

  removeMember(member: ScopeMember): void {
    this.members.delete(member);
    this.invalidate([member.element]);
  }

  /** Has the controls searched for again, soon or when they are next needed: those around some elements, or all. */
  invalidate(elements?: Element[], parent?: Node): void {
    if (!elements) this.#changed = undefined;
    // An element that has moved is searched where it is now, so what must be kept is the place that it left first.
    for (const element of elements ?? []) this.#changed?.set(element, this.#changed.get(element) ?? parent);
    if (!this.#isStale) void Promise.resolve(parserPause()).then(() => this.#connection && this.refresh());
    this.#isStale = true;
  }

  /** Does now the search that a change to the page has made due. */
  refresh(): void {
    if (this.isScanning) return;
    this.watcher.flush();
    // Off the page nothing is watched, so nothing can be taken as known.
    if (this.#isStale || !this.#connection) {
      this.isScanning = true;
      try {
        this.#scan();
        this.watcher.flush();
        // Letting go of a control changes it, and must not keep it alive until the next search.
        for (const element of this.#changed?.keys() ?? []) if (!element.isConnected) this.#changed!.delete(element);
      } finally {
        this.#isStale = false;
        this.isScanning = false;
        this.#part = undefined;
      }
    }
    this.#edits.finishReset();
  }

  /** Each search does this too, so a feature that throws as it is made is tried again. */
  installPageFeatures(): void {
    for (const [name, create] of pageFeatures.factories) {
      if (this.#installed.has(name)) continue;
      this.#hooks.guard(name, () => {
        const feature = create(this as never);
        if (feature) this.controller.use(feature);
        this.#installed.add(name);
      });
    }
  }

  /** For an `afterScan` hook that has changed which controls count. */
  scanAgain(): void {
    this.#changed = undefined;
    this.#scan();
  }

  #scan(): void {
    this.installPageFeatures();
    // Rows that the parser is still to bring are no change.
    if (document.readyState !== 'complete') this.state.saved.keepSettling();
    this.#hooks.notify('beforeScan');
    const part = this.#searchPart();
    const roots = (!part && this.owner?.locate()) || [];
    const search = part?.search ?? this.#search(roots);
    // What was done to the controls as they were claimed is known already.
    this.watcher.flush();
    this.#changed = new Map();
    this.#part = part;
    this.#controls = part?.allControls ?? [...search.controls.keys()];
    this.#shadowRoots = part?.allShadowRoots ?? search.shadowRoots;
    this.#attachFeatures();
    this.#bind(search, part?.replaced);
    this.#hooks.notify('afterScan');

    if (!this.#connection) return;
    const attributes = [...this.#hooks.withHook('observedAttributes')].flatMap((each) => each.observedAttributes!);
    for (const node of [...roots, ...search.otherTrees]) {
      this.watcher.watch(node, attributes);
      this.#edits.listenAround(node, this.#connection.signal);
    }
    this.watcher.awaitDefinitions(search.undefinedTags, this.#connection.signal);
  }

  #searchPart(): SearchedPart | undefined {
    this.watcher.flush();
    const changed = this.#connection && this.#changed;
    return changed ? this.#hooks.ask('searchPart', changed) : undefined;
  }

  #search(roots: Element[]): ControlSearch {
    const search = new ControlSearch(this.#form);
    for (const root of roots) search.inside(root);
    for (const control of this.owner?.listedControls() ?? []) {
      const isCovered =
        search.controls.has(control) || roots.some((root) => Node.prototype.contains.call(root, control));
      // Otherwise it stands elsewhere and points at the form.
      if (!isCovered && isFormAssociated(control)) search.enter(closest(control, 'lumeo-form-field') ?? control);
    }
    for (const member of this.members) if (!search.members.has(member)) search.enter(member.element);
    this.owner?.claim(search.controls);
    return search;
  }

  #bind({ controls, members }: ControlSearch, replaced?: ReadonlySet<Control>): void {
    for (const control of controls.keys()) if (isButton(control)) controls.delete(control);
    const { grouping } = this;
    const before = replaced && grouping.bindingsOf(replaced);
    grouping.regroup(controls, members, this.#controls, before);
    for (const binding of grouping.lastFound) {
      binding.placeLateValue();
      if (!binding.field) this.#hooks.notify('beforeBind', binding);
    }
    this.controller.bind(grouping.bindings, before && { before, after: grouping.lastFound });
    for (const member of members) member.afterScan();
  }

  #attachFeatures(): void {
    const features = [...this.#hooks.withHook('attached')];
    if (!this.#connection || isEqual(features, this.#attachment?.features)) return;
    this.#detachFeatures();
    this.#attachment = { features, end: new AbortController() };
    this.#hooks.notify('attached', this.#attachment.end.signal);
  }

  #detachFeatures(): void {
    this.#attachment?.end.abort();
    this.#attachment = undefined;
  }

  #reword(): void {
    this.state.sync();
    this.state.runValidator();
    for (const field of this.state.fields.all) field.changed();
  }
}

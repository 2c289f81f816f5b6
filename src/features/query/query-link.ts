import { nameOf } from '../../messages/field-name.js';
import { serverSource } from '../../controller/field.js';
import { isEqual } from '../../model/compare.js';
import { sayForm } from '../../messages/sections/form.js';
import type { MessageContext } from '../../messages/finding.js';
import type { ControlBinding } from '../../form/binding/control-binding.js';
import { isCheckable, isHidden, nameOfControl } from '../../form/binding/control.js';
import type { FormScope } from '../../form/binding/form-scope.js';
import { methodOf } from '../../form/submit/settings.js';

const longNameOf = ({ controls }: ControlBinding): string => nameOfControl(controls[0]);
const shortNameOf = (binding: ControlBinding): string => binding.view?.element.queryName || longNameOf(binding);

/** Controls tidy the text that they are given: its spaces, a colour's case. */
const gistOf = (value: unknown): string => `${value}`.replace(/\s/g, '').toLowerCase();

/** Writes a query's values to a control, and gives the first that it could not hold. */
function write(binding: ControlBinding, texts: string[]): string | undefined {
  const [control] = binding.controls;
  const isList = Array.isArray(binding.read());
  if (!isList && isCheckable(control) && control.type !== 'radio') {
    const ticks = (text: string): boolean => text === control.value || /^(true|1|on|yes)$/i.test(text);
    binding.write(texts.some(ticks));
    return texts.find((text) => !ticks(text) && !/^(false|0|off|no|)$/i.test(text));
  }
  if (isList || texts.length) binding.write(binding.retype(isList ? texts : texts[0]));
  const held = new Set([binding.read()].flat().map(gistOf));
  return texts
    .slice(0, isList ? undefined : 1)
    .find((text) => text && !held.has(gistOf(text)) && !held.has(`${+text}`));
}

/** Keeps a form with `from-query` in step with the page's URL. */
export class QueryLink {
  /** The button of the submit that is being sent, whose `formmethod` counts. */
  submitter?: HTMLElement | null;
  /** Called when Back or Forward has brought another query. */
  onTraverse?: () => void;
  readonly #scope: FormScope;
  readonly #isOn: () => boolean | undefined;
  #filled = new WeakSet<ControlBinding>();
  /** The query that the controls last agreed with. */
  #search?: string;

  constructor(scope: FormScope, isOn: () => boolean | undefined) {
    this.#scope = scope;
    this.#isOn = isOn;
  }

  get #isGet(): boolean {
    const { form } = this.#scope;
    return !!form && methodOf({ form, submitter: this.submitter }) === 'GET';
  }

  listen(form: HTMLFormElement, signal: AbortSignal): void {
    form.addEventListener('formdata', ({ formData }) => this.#isGet && this.#shorten(formData), { signal });
    const onHistory = (event: Event): void => {
      const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
      // Going back to a search, the browser restores what was typed for the next one.
      const isRestored =
        event instanceof PageTransitionEvent && this.#isGet && (event.persisted || navigation?.type === 'back_forward');
      if (!this.#isOn() || !(isRestored || this.#search !== location.search)) return;
      this.onTraverse?.();
      setTimeout(() => this.fill(true));
    };
    for (const type of ['popstate', 'pageshow']) addEventListener(type, onHistory, { signal });
  }

  /** Fills the controls that have not been filled from this URL yet, and validates if any value came. */
  fill(isAfresh?: boolean): void {
    const { controller, grouping, state, listening } = this.#scope;
    // Off the page each read searches for controls anew, which would ask for another fill.
    if (!listening || !this.#isOn()) return;
    state.sync();
    const before = new Map(state.bound.map((field) => [field, field.value]));
    if (isAfresh) {
      this.#filled = new WeakSet();
      controller.reset();
    }
    const query = new URLSearchParams((this.#search = location.search));
    // Without JavaScript the same form sends its long names.
    const keyOf = (binding: ControlBinding): string | undefined =>
      [shortNameOf(binding), longNameOf(binding)].find((key) => query.has(key));
    const isGet = this.#isGet;
    // A link must not set what a person cannot see in a form that posts, such as its anti-forgery token.
    const bindings = grouping.bindings.filter(({ path, controls }) => path && (isGet || !isHidden(controls[0])));
    // In a search's own query, a box that is missing was unticked.
    const isWhole = isGet && bindings.some(keyOf);
    const turns = new Map<string | undefined, number>();
    const refused = new Map<ControlBinding, string | undefined>();
    let hasValues = false;
    for (const binding of bindings) {
      const key = keyOf(binding);
      // Controls that share a name take its values in turn.
      const turn = turns.get(key) ?? 0;
      turns.set(key, turn + 1);
      const texts = key ? query.getAll(key).slice(turn) : [];
      if (!this.#filled.has(binding) && (key || isWhole)) {
        hasValues ||= texts.some(Boolean);
        refused.set(binding, write(binding, texts));
      }
      this.#filled.add(binding);
    }

    state.sync();
    for (const [{ path, field }, value] of refused) {
      const message = (wording: MessageContext): string =>
        sayForm('fromLink', wording.locale, { label: nameOf(path, wording), value });
      if (value) field?.file(serverSource, [{ path, message }]);
    }
    if (hasValues) void controller.validate();
    for (const [field, value] of before) if (!isEqual(value, field.value)) this.#scope.valueChanged(field);
  }

  /** Puts an enhanced search in the page's URL, so that it can be shared and gone back to. */
  remember({ search }: URL): void {
    if (!this.#isOn() || search === location.search) return;
    history.pushState(null, '', Object.assign(new URL(location.href), { search: (this.#search = search) }));
  }

  /** Gives entries their short names, in the order that they had. */
  #shorten(formData: FormData): void {
    const renamed = this.#scope.grouping.bindings.filter((binding) => shortNameOf(binding) !== longNameOf(binding));
    const shortNames = new Map(renamed.map((binding) => [longNameOf(binding), shortNameOf(binding)]));
    const entries = renamed.length ? [...formData] : [];
    for (const [name] of entries) formData.delete(name);
    for (const [name, value] of entries) formData.append(shortNames.get(name) ?? name, value);
  }
}

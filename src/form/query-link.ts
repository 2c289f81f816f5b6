import type { ControlBinding } from './control-binding.js';
import { isCheckable, nameOfControl } from './control.js';
import type { FormScope } from './form-scope.js';

const nameOf = ({ controls }: ControlBinding): string => nameOfControl(controls[0]);
const shortNameOf = (binding: ControlBinding): string => binding.view?.element.queryName || nameOf(binding);

/** Keeps a form with `from-query` in step with the page's URL. */
export class QueryLink {
  readonly #scope: FormScope;
  #filled = new WeakSet<ControlBinding>();

  constructor(scope: FormScope) {
    this.#scope = scope;
  }

  /** Fills the controls that have not been filled from this URL yet, and validates if any value came. */
  fill(): void {
    const { controller, grouping } = this.#scope;
    const query = new URLSearchParams(location.search);
    const bindings = grouping.bindings.filter(({ path }) => path);
    const fresh = bindings.filter((binding) => !this.#filled.has(binding));
    const hasValues = bindings.some((binding) => query.has(shortNameOf(binding)));
    for (const binding of fresh) this.#filled.add(binding);
    if (!hasValues || !fresh.length) return;

    const taken = new Map<string, number>();
    for (const binding of bindings) {
      const name = shortNameOf(binding);
      const values = query.getAll(name);
      const [control] = binding.controls;
      // Controls that share a name take its values in turn.
      const turn = taken.get(name) ?? 0;
      taken.set(name, turn + 1);
      if (!fresh.includes(binding)) continue;
      if (Array.isArray(binding.read())) binding.write(values);
      else if (isCheckable(control) && control.type !== 'radio') binding.write(values.includes(control.value!));
      else if (turn in values) binding.write(values[turn]);
    }
    if (bindings.some((binding) => query.getAll(shortNameOf(binding)).some(Boolean))) void controller.validate();
    else this.#scope.state.sync();
  }

  /** The URL has changed, or the browser has restored values that were not the URL's. */
  refill(): void {
    this.#scope.controller.reset();
    this.#filled = new WeakSet();
    this.fill();
  }

  /** Gives entries their short names, in the order that they had. */
  shorten(formData: FormData): void {
    const shortNames = new Map(this.#scope.grouping.bindings.map((binding) => [nameOf(binding), shortNameOf(binding)]));
    const entries = [...formData];
    for (const [name] of entries) formData.delete(name);
    for (const [name, value] of entries) formData.append(shortNames.get(name) ?? name, value);
  }

  listen(form: HTMLFormElement, isOn: () => boolean | undefined, signal: AbortSignal): void {
    let search = location.search;
    form.addEventListener('formdata', ({ formData }) => isOn() && this.shorten(formData), { signal });
    this.remember = (request) => {
      if (request.method !== 'GET' || !isOn() || search === new URL(request.url).search) return;
      search = new URL(request.url).search;
      history.pushState(null, '', location.pathname + search + location.hash);
    };
    const onHistory = (event: Event): void => {
      const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
      const isRestored =
        event instanceof PageTransitionEvent && (event.persisted || navigation?.type === 'back_forward');
      if (isOn() && (isRestored || search !== location.search)) setTimeout(() => this.refill());
      search = location.search;
    };
    for (const type of ['popstate', 'pageshow']) addEventListener(type, onHistory, { signal });
  }

  /** Puts an enhanced search in the page's URL, so that it can be shared and gone back to. */
  remember?: (request: Request) => void;
}

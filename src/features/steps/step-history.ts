import type { Cause, StepFlow } from './step-flow.js';
import { goAheadOfTurbo, keepFromTurbo } from './turbo.js';

/** What an entry of the browser's history says about one `<lumeo-form-steps>`. */
interface Entry {
  step: string;
  /** Counts the entries that the element has pushed, which tells Back from Forward. */
  index: number;
  /** The step of the entry before, if the person came straight from there. */
  from?: string;
}

/** Our keys in `history.state`. All others are the page's, and are copied into each entry. */
interface State {
  lumeoSteps?: Record<string, Entry | undefined>;
  /** The element that pushed the entry. */
  lumeoStepsBy?: string;
}

interface HistoryHost extends Element {
  history?: boolean;
  current: string;
}

/** Keeps the steps and the browser's history in line. The URL never changes. */
export class StepHistory {
  readonly #host: HistoryHost;
  readonly #flow: StepFlow;
  /** The entry that goes with the step that is showing. */
  #entry: Entry = { step: '', index: 0 };
  #path?: string;
  /** While a traversal of our own is under way, the changes to record once it has arrived. */
  #queued?: (() => void)[];

  constructor(host: HistoryHost, flow: StepFlow) {
    this.#host = host;
    this.#flow = flow;
  }

  /** Call this at each update. The first time that `history` is on, it goes to the step of the present entry. */
  prepare(): void {
    if (!this.#host.history) return;
    goAheadOfTurbo();
    if (this.#path) return;
    this.#path = location.pathname;
    const entry = this.#stored;
    if (!entry) return;
    this.#entry = entry;
    const host = this.#host;
    const goThere = (): void => {
      if (!host.matches(':focus-within')) host.current = entry.step;
    };
    goThere();
    // Coming back to a page, some browsers restore what was typed only after `pageshow`.
    if (document.readyState !== 'complete') addEventListener('pageshow', () => setTimeout(goThere), { once: true });
  }

  record(cause: Cause, from: string, to: string, isBack: boolean): void {
    const state: unknown = history.state;
    // A state such as a number has no room for our keys.
    if (!this.#host.history || cause === 'history' || (state && state.constructor !== Object)) return;
    if (this.#queued) return void this.#queued.push(() => this.record(cause, from, to, isBack));
    this.#path = location.pathname;
    const { index } = this.#entry;
    const cameFromThere = this.#stored?.from === to && (state as State).lumeoStepsBy === this.#key;
    if (cause === 'detour' || (cause === 'person' && !isBack)) {
      this.#rename(from);
      this.#write('pushState', { step: to, index: index + 1, from }, { lumeoStepsBy: this.#key });
    } else if (cause === 'person' && cameFromThere) {
      this.#traverse(-1);
    } else {
      this.#rename(to);
    }
  }

  /** Follows the browser's Back or Forward. */
  async follow(event: PopStateEvent): Promise<void> {
    const flow = this.#flow;
    const { steps } = flow;
    const queued = this.#queued;
    const arrived = this.#stored;
    const left = this.#entry;
    this.#queued = undefined;
    // A router has gone to another page, or a link to a fragment has made the entry.
    if (!this.#host.history || !arrived || location.pathname !== this.#path) return;
    if (queued || arrived.index !== left.index) keepFromTurbo(event);
    if (queued) {
      this.#entry = arrived;
      return queued.forEach((record) => record());
    }
    flow.callOff();
    const distance = arrived.index - left.index;
    if (!distance) return;

    const target = steps.find(arrived.step);
    const isRetracing = left.from === arrived.step && steps.find(left.step) === flow.present;
    // After a reload, a reset or an error, entries that are further back may be for later steps.
    const isStale = !target || (distance < 0 && !isRetracing && !steps.isBefore(target, flow.present));
    // Back from a detour leads ahead in the steps. Were it refused, the person could never leave the page.
    const isBarred = !isStale && distance < 0 && steps.isBefore(flow.present!, target) && !(await flow.passesQuietly());
    if (this.#stored?.index !== arrived.index) return;
    if (isStale || isBarred) {
      this.#entry = arrived;
      return history.go(Math.sign(distance));
    }
    const hasArrived = await flow.goTo(target, 'history');
    // The person has gone on meanwhile.
    if (this.#stored?.index !== arrived.index || this.#entry !== left) return;
    if (hasArrived) this.#entry = arrived;
    else if (steps.find(left.step) === flow.present) this.#traverse(-distance);
    else this.#write('replaceState', { step: flow.present!.name, index: arrived.index });
  }

  get #key(): string {
    const host = this.#host;
    return host.id || `${[...(host.getRootNode() as ParentNode).querySelectorAll(host.localName)].indexOf(host)}`;
  }

  get #stored(): Entry | undefined {
    return (history.state as State | null)?.lumeoSteps?.[this.#key];
  }

  #traverse(distance: number): void {
    this.#queued = [];
    history.go(distance);
  }

  /** Makes the present entry stand for a step. */
  #rename(step: string): void {
    if (this.#stored?.step !== step) this.#write('replaceState', { step, index: this.#entry.index });
  }

  #write(method: 'pushState' | 'replaceState', entry: Entry, more?: State): void {
    const state = history.state as State | null;
    this.#entry = entry;
    history[method]({ ...state, ...more, lumeoSteps: { ...state?.lumeoSteps, [this.#key]: entry } }, '');
  }
}

import { emit } from '../../element/form-events.js';
import { reportMistake } from '../../element/mistakes.js';
import {
  fieldsIn,
  focusErrors,
  postponeErrors,
  validateIn,
  wasEdited,
  type FormController,
} from '../../extend/index.js';
import type { LumeoFormStep as Step } from './form-step.js';
import { StepList } from './step-list.js';

/**
 * Why the step changes. A `detour` is a person's move that leads back afterwards, and `current` is that property
 * being set. What the `form` does, for an error, a reset or a step that has gone, cannot be cancelled.
 */
export type Cause = 'person' | 'detour' | 'history' | 'current' | 'form';

interface FlowHost extends Element {
  requestUpdate(): void;
}

/** Knows which step is showing, and decides whether another may. */
export class StepFlow {
  readonly steps: StepList;
  form?: FormController;
  /** The step that `current` was set to, until it has been tried. It may have yet to be added. */
  wanted?: string;
  /** The person has been in the steps, or the step has changed. Until then the first step shows, whichever that is. */
  hasStarted = false;
  /** Focus is on its way to the errors of the present step, so those of other steps must not open theirs. */
  #staysPut = false;
  readonly #host: FlowHost;
  readonly #onMove: (cause: Cause, from: string) => void;
  #present?: Step;
  /** The present step's name and the steps after it, as they were when it was last on the page. */
  #lastSeen?: { name: string; later: Step[] };
  /** The move forward that is waiting for checks. */
  #advance?: { cause: Cause; stop: AbortController };
  /** Where Next leads after a detour, and the steps that the person had been through by then. */
  #detour?: { end: Step; known: Step[] };

  constructor(host: FlowHost, onMove: (cause: Cause, from: string) => void) {
    this.steps = new StepList(host);
    this.#host = host;
    this.#onMove = onMove;
  }

  get present(): Step | undefined {
    return this.#present;
  }

  get isLast(): boolean {
    return !this.steps.after(this.#present).length;
  }

  /** A person is waiting for checks. */
  get isChecking(): boolean {
    return !!this.#advance && this.#advance.cause !== 'current';
  }

  /** Takes in the steps that have come or gone, and then tries the one that `current` was set to. */
  catchUp(): void {
    const { steps } = this;
    const { shown } = steps;
    const inUse = !this.#lastSeen && shown.find((step) => this.#isBeingFilledIn(step));
    if (inUse) {
      this.#present = inUse;
      this.hasStarted = true;
    } else if (!this.hasStarted || !this.#lastSeen) {
      if (this.#present !== shown[0]) this.stop();
      this.#present = shown[0];
    } else if (shown.length && !shown.includes(this.#present!)) {
      const { name, later } = this.#lastSeen;
      this.#move(steps.find(name) ?? later.find((step) => shown.includes(step)) ?? shown.at(-1)!, 'form');
    }
    this.#notePresent();
    const wanted = steps.find(this.wanted);
    if (wanted === this.#present && wanted) this.wanted = undefined;
    else if (wanted && this.form && !this.#advance) void this.goTo(wanted, 'current');
  }

  /** Ends the wait for checks. A step that `current` was set to is tried again. */
  stop(): void {
    if (!this.#advance) return;
    this.#advance.stop.abort();
    this.#advance = undefined;
    this.#host.requestUpdate();
  }

  /** Ends the wait for checks, and stays. */
  callOff(): void {
    this.wanted = undefined;
    this.stop();
  }

  /** Follows a new value of `current`. A framework's echo of the present step leaves a Next that is waiting alone. */
  want(name: string | undefined): void {
    if (this.steps.find(name) !== this.#present || !this.isChecking) this.stop();
    this.wanted = name;
  }

  async next(): Promise<boolean> {
    if (this.isLast) return false;
    const detour = this.#detour;
    const isGoal = (step: Step): boolean => !detour?.known.includes(step) || !this.steps.isBefore(step, detour.end);
    return !!(await this.#goForward(isGoal, 'person'));
  }

  /** Says whether the step is showing in the end. A move back happens at once. */
  async goTo(target: Step, cause: Cause, returnTo?: Step): Promise<boolean> {
    const { steps } = this;
    const detour = returnTo && { end: returnTo, known: steps.shown };
    if (steps.isBefore(this.#present!, target)) {
      await this.#goForward((step) => !steps.isBefore(step, target), cause);
    } else {
      this.callOff();
      this.#move(target, cause);
    }
    const hasArrived = this.#present === target;
    if (hasArrived && detour) this.#detour = detour;
    return hasArrived;
  }

  passesQuietly(): Promise<boolean> {
    return validateIn(this.form!, this.#present!, { quiet: true });
  }

  /** Shows a step without any check. */
  open(step: Step | undefined): void {
    if (!step || this.#staysPut) return;
    this.callOff();
    this.#move(step, 'form');
  }

  /** Keeps the present step while the form looks for an error that can take focus. */
  stayPut(): void {
    this.#staysPut = true;
    queueMicrotask(() => (this.#staysPut = false));
  }

  /** Goes on until the goal or a step that does not pass. Says whether the step has changed. */
  async #goForward(isGoal: (step: Step) => boolean, cause: Cause): Promise<boolean> {
    const { form } = this;
    if (!form) {
      reportMistake(this.#host, 'only a <lumeo-form> can check a step. Put the steps in one.');
      return false;
    }
    if (cause !== 'current') this.callOff();
    this.#advance = { cause, stop: new AbortController() };
    if (this.isChecking) this.#host.requestUpdate();
    const { signal } = this.#advance.stop;
    const start = this.#present!;
    let step = start;
    let passes: boolean;
    do {
      // A step that the person has not seen yet must not greet them with errors.
      passes = await validateIn(form, step, { quiet: step !== start || cause === 'current', signal });
      if (signal.aborted) return false;
      const [next] = this.steps.after(step);
      if (!passes || !next) break;
      step = next;
    } while (!isGoal(step));

    // What was changed on a detour may have broken a step before it.
    const detour = this.#detour;
    for (const earlier of detour && step !== start && cause === 'person' ? this.steps.before(start) : []) {
      const stillPasses = await validateIn(form, earlier, { quiet: true, signal });
      if (signal.aborted) return false;
      if (stillPasses) continue;
      step = earlier;
      break;
    }

    this.callOff();
    if (this.steps.isBefore(step, start)) return this.goTo(step, 'detour', detour!.end);
    if (step !== start) return this.#move(step, cause);
    if (!passes && cause !== 'current') {
      this.stayPut();
      focusErrors(form);
    }
    return false;
  }

  #move(to: Step, cause: Cause): boolean {
    const { steps, form } = this;
    const before = this.#present;
    if (to === before) return false;
    const change = { from: this.#lastSeen?.name ?? '', to: to.name };
    const { wanted } = this;
    // A framework may have replaced the step with a new element of the same name.
    const mayGo = change.from === change.to || emit(this.#host, 'lumeo-step-change', change, cause !== 'form');
    // A listener that echoes the change into `current` must not bring about one that was cancelled.
    if (this.wanted === change.to) this.wanted = wanted;
    if (!mayGo || this.#present !== before) return false;

    const isBack = steps.isBefore(to, before);
    this.stop();
    if (isBack || !steps.isBefore(to, this.#detour?.end)) this.#detour = undefined;
    this.hasStarted = true;
    this.#present = to;
    this.#notePresent();
    this.#onMove(cause, change.from);
    // Only now, as moving focus out of a half-filled field has shown its error.
    if (isBack && form) for (const later of steps.after(to)) postponeErrors(form, later);
    return true;
  }

  /** Until the elements are defined, the steps are one long form, in which a person may be typing. */
  #isBeingFilledIn(step: Step): boolean {
    const { activeElement } = step.getRootNode() as Document;
    return !!this.form && step.contains(activeElement) && fieldsIn(this.form, step).some(wasEdited);
  }

  #notePresent(): void {
    const present = this.#present;
    if (!this.steps.all.includes(present!)) return;
    this.#lastSeen = { name: present!.name, later: this.steps.after(present) };
  }
}

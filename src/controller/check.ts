import { sayForm } from '../messages/sections/form.js';
import { nameOf } from '../messages/field-name.js';
import type { Finding } from '../messages/finding.js';
import type { Job } from '../validation/session.js';
import type { Field } from './field.js';

const DEBOUNCE_MS = 300;
const TIMEOUT_MS = 10_000;

/** One async question about one set of values. Once it is aborted, its answer goes nowhere. */
export class Check {
  readonly job: Job;
  /** The field that shows as pending, while the check is waiting or running. */
  pendingOn?: Field;
  #outcome?: 'answered' | 'failed';
  #isExpired = false;
  #running?: AbortController;
  #timer?: ReturnType<typeof setTimeout>;
  readonly about: Field;
  readonly #deliver: (findings: Finding[]) => void;

  constructor(job: Job, about: Field, deliver: (findings: Finding[]) => void) {
    this.job = job;
    this.about = about;
    this.#deliver = deliver;
  }

  /** Starts now or after the debounce, unless it is running or has ended. */
  start(isDebounced = false, field = this.pendingOn ?? this.about): void {
    if (this.#outcome || this.#running) return;
    this.#setPending(field);
    if (isDebounced) this.#timer = setTimeout(() => this.start(), field.options.debounceMs ?? DEBOUNCE_MS);
    else void this.#run(field);
  }

  /** The answer stands for now, but the next validation asks again. */
  expire(): void {
    this.#isExpired = true;
  }

  /** Lets a check that failed or expired be started again. */
  forgive(): void {
    if (this.#outcome !== 'failed' && !this.#isExpired) return;
    this.abort();
    this.#isExpired = false;
    this.#outcome = undefined;
    this.#deliver([]);
  }

  abort(): void {
    const running = this.#running;
    this.#running = undefined;
    this.about.form.checkQueue.delete(this);
    this.#setPending();
    running?.abort();
  }

  async #run({ options, form }: Field): Promise<void> {
    const running = (this.#running = new AbortController());
    const timeoutMs = options.timeoutMs ?? TIMEOUT_MS;
    const timeOut = (): void => this.#fail(new Error(`No answer came within ${timeoutMs} ms.`));
    form.checkQueue.add(this, () => (this.#timer = setTimeout(timeOut, timeoutMs)));
    try {
      const findings = await this.job(running.signal);
      if (running !== this.#running) return;
      this.#running = undefined;
      this.#end('answered', findings);
    } catch (error) {
      if (running === this.#running) this.#fail(error);
    }
  }

  #fail(error: unknown): void {
    const about = this.about;
    console.error(`Lumeo could not check ${about.path || 'the form'}.`, error);
    const key = about.path || about.binding ? 'notChecked' : 'formNotChecked';
    this.#end('failed', [
      {
        path: about.path,
        message: (wording) => sayForm(key, wording.locale, { label: nameOf(about.path, wording) }),
        severity: about.options.asyncFailure === 'warn' && !about.work ? 'warning' : 'error',
      },
    ]);
  }

  #end(outcome: 'answered' | 'failed', findings: Finding[]): void {
    this.#outcome = outcome;
    this.abort();
    this.about.isQuiet = false;
    this.#deliver(findings);
  }

  #setPending(field?: Field): void {
    clearTimeout(this.#timer);
    const before = this.pendingOn;
    if (before === field) return;
    this.pendingOn = field;
    this.about.form.pending[field ? 'add' : 'delete'](this);
    if (before) before.pendingChecks--;
    if (field) field.pendingChecks++;
    before?.changed();
    field?.changed();
  }
}

import { nameOf } from '../messages/field-name.js';
import type { Finding } from '../messages/finding.js';
import { sayFeature } from '../messages/sections/features.js';
import { sayForm } from '../messages/sections/form.js';
import type { Job } from '../validation/session.js';
import { CheckQueue } from './check-queue.js';
import type { Field } from './field.js';

const DEBOUNCE_MS = 300;
const TIMEOUT_MS = 10_000;

/** Each form's queue, under its set of pending checks. */
const queues = new WeakMap<Set<Check>, CheckQueue>();

/** One async question about one set of values. Once it is aborted, its answer goes nowhere. */
export class Check {
  readonly job: Job;
  readonly about: Field;
  /** The checks of its form that are running, or waiting out their debounce. */
  readonly #pending: Set<Check>;
  readonly #queue: CheckQueue;
  readonly #deliver: (findings: Finding[]) => void;
  /** The field that shows a spinner while the check is waiting or running. */
  #pendingOn?: Field;
  #outcome?: 'answered' | 'failed';
  #isExpired = false;
  #running?: AbortController;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(pending: Set<Check>, about: Field, job: Job, deliver: (findings: Finding[]) => void) {
    this.#pending = pending;
    this.#queue = queues.get(pending) ?? new CheckQueue();
    queues.set(pending, this.#queue);
    this.about = about;
    this.job = job;
    this.#deliver = deliver;
  }

  /** Starts now or after the debounce, unless it is running or has ended. */
  start({ debounce = false, pendingOn = this.#pendingOn ?? this.about } = {}): void {
    if (this.#outcome || this.#running) return;
    this.#setPendingOn(pendingOn);
    if (debounce) this.#timer = setTimeout(() => this.start(), pendingOn.options.debounceMs ?? DEBOUNCE_MS);
    else void this.#run(pendingOn.options.timeoutMs ?? TIMEOUT_MS);
  }

  /** The answer stands for now, but the next validation asks again. */
  expire(): void {
    this.#isExpired = true;
  }

  /** Lets a check that failed or expired be started again. */
  allowRetry(): void {
    if (this.#outcome !== 'failed' && !this.#isExpired) return;
    this.abort();
    this.#isExpired = false;
    this.#outcome = undefined;
    this.#deliver([]);
  }

  abort(): void {
    const running = this.#running;
    this.#running = undefined;
    this.#queue.delete(this);
    this.#setPendingOn(undefined);
    running?.abort();
  }

  async #run(timeoutMs: number): Promise<void> {
    const running = new AbortController();
    this.#running = running;
    this.#queue.add(this, () => {
      this.#timer = setTimeout(() => this.#fail(new Error(`No answer came within ${timeoutMs} ms.`)), timeoutMs);
    });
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
    const { about } = this;
    console.error(`Lumeo could not check ${about.path || 'the form'}.`, error);
    const isAboutField = about.path || about.binding;
    this.#end('failed', [
      {
        path: about.path,
        message: (context) =>
          isAboutField
            ? sayFeature('notChecked', context.locale, { label: nameOf(about.path, context) })
            : sayForm('formNotChecked', context.locale),
        severity: about.options.asyncFailure === 'warn' && !about.work ? 'warning' : 'error',
      },
    ]);
  }

  #end(outcome: 'answered' | 'failed', findings: Finding[]): void {
    this.#outcome = outcome;
    this.abort();
    this.about.setQuiet(false);
    this.#deliver(findings);
  }

  #setPendingOn(field: Field | undefined): void {
    clearTimeout(this.#timer);
    const before = this.#pendingOn;
    if (before === field) return;
    this.#pendingOn = field;
    if (field) this.#pending.add(this);
    else this.#pending.delete(this);
    before?.countPendingCheck(-1);
    field?.countPendingCheck(1);
  }
}

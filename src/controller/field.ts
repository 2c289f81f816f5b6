import { isEqual } from '../model/compare.js';
import { pageWide } from '../model/page-wide.js';
import { isError, wordFinding, type Finding, type MessageContext } from '../messages/finding.js';
import type { Binding, FieldOptions } from './binding.js';
import type { Check } from './check.js';
import type { FormState } from './form-state.js';

// The sources of findings, in the order in which a field shows them.
export const UNREADABLE = 0;
export const VALIDATOR = 1;
export const MARKUP = 2;
export const ASYNC = 3;
export const STORE = 4;
export const SERVER = 5;

export interface Source {
  rank: number;
  /** Its findings show as soon as they exist, without waiting for the field's trigger. */
  isEager?: boolean;
}

export interface FiledFinding extends Finding {
  source: Source;
}

export const markupSource: Source = { rank: MARKUP };
export const unreadableSource: Source = { rank: UNREADABLE };
export const asyncSource: Source = { rank: ASYNC, isEager: true };
export const serverSource: Source = pageWide('serverSource', { rank: SERVER, isEager: true });

/** All that is known about one value. One without a binding holds the findings of a path that has no control. */
export class Field implements MessageContext {
  path: string;
  binding?: Binding;
  /** The value as last read, which the findings are about. */
  value: unknown;
  initial: unknown;
  disabled = false;
  touched = false;
  edited = false;
  marked = false;
  /** The validator requires it. */
  isRequired = false;
  /** Whether its findings are shown. */
  revealed = false;
  /** A submit brought the findings out, and moving focus tells of them, so they are not announced as well. */
  isQuiet = false;
  /** The field's own async check, for the current value. */
  check?: Check;
  pendingChecks = 0;
  /** The control's pending work, as last read. Until it ends the value may change, so findings about it stay hidden. */
  work?: Promise<unknown>;
  findings: readonly FiledFinding[] = [];
  readonly form: FormState;

  constructor(form: FormState, path: string) {
    this.form = form;
    this.path = path;
  }

  get options(): FieldOptions {
    return this.binding?.options ?? {};
  }

  get locale(): string {
    return (this.binding ?? this.form.host)?.locale ?? 'en';
  }

  get isDirty(): boolean {
    return this.marked || !isEqual(this.value, this.initial);
  }

  get shown(): readonly FiledFinding[] {
    return this.revealed && !this.work ? this.findings : this.findings.filter(({ source }) => source.isEager);
  }

  get errors(): string[] {
    return this.#word(this.shown.filter(isError));
  }

  get warnings(): string[] {
    return this.#word(this.shown.filter((finding) => !isError(finding)));
  }

  /** The first error, shown or not, from a source ranked before the given one. A server's errors never block. */
  blocker(before = SERVER): FiledFinding | undefined {
    return this.findings.find((finding) => finding.source.rank < before && isError(finding));
  }

  labelOf(path: string): string | undefined {
    return (path === this.path ? this : this.form.fields.get(path))?.binding?.label;
  }

  /** Replaces what one source has found, and leaves the others' findings alone. */
  file(source: Source, found: readonly Finding[] = []): void {
    const before = this.findings.filter((finding) => finding.source === source);
    if (!before.length && !found.length) return;
    const readsAsBefore = (finding: Finding, index: number): boolean =>
      finding.severity === before[index].severity && wordFinding(finding, this) === wordFinding(before[index], this);
    const isSame = before.length === found.length && found.every(readsAsBefore);
    this.findings = this.findings
      .filter((finding) => finding.source !== source)
      .concat(found.map((finding) => ({ ...finding, source })))
      .sort((a, b) => a.source.rank - b.source.rank);
    if (!isSame) this.changed();
  }

  reveal(isQuiet = false): void {
    this.revealed = true;
    this.isQuiet = isQuiet;
    this.changed();
  }

  /** Forgets the async check and its answer. */
  dropCheck(): void {
    this.check?.abort();
    this.check = undefined;
    this.file(asyncSource);
  }

  changed(): void {
    this.binding?.update();
    this.form.notifier.add(this);
  }

  #word(findings: Finding[]): string[] {
    return [...new Set(findings.map((finding) => wordFinding(finding, this)))];
  }
}

import { isError, wordFinding, type Finding, type MessageContext } from '../messages/finding.js';
import { isEqual } from '../model/compare.js';
import type { Binding, FieldOptions } from './binding.js';
import { ASYNC, SERVER, type FindingSource, type SourcedFinding } from './finding-source.js';
import type { ValueOrigin } from './public-feature.js';

/** Shared, as most fields of a long form have none. */
const NO_FINDINGS: readonly SourcedFinding[] = [];

/** What a person has done to a field, and so whether its findings show. */
export type Interaction = Pick<Field, 'touched' | 'edited' | 'revealed'>;

/** What a field needs from its form. */
export interface FieldOwner extends MessageContext {
  readonly host: unknown;
  fieldChanged(field: Field): void;
  initialChanged(field: Field, before: unknown): void;
}

/**
 * All that is known about one value. A field without a binding holds the findings of a path that has no control.
 * Its members are read-only: each change goes through one of the methods below.
 */
export class Field implements MessageContext {
  readonly path: string;
  readonly binding?: Binding;
  /** The value as last read, which the findings are about. */
  readonly value: unknown;
  readonly initial: unknown;
  readonly origin?: ValueOrigin;
  /** As last read, its controls are disabled, so it is out of the form. */
  readonly disabled: boolean = false;
  readonly touched: boolean = false;
  readonly edited: boolean = false;
  readonly isMarkedDirty: boolean = false;
  /** The validator requires it. */
  readonly isRequired: boolean = false;
  /** Whether its findings are shown. */
  readonly revealed: boolean = false;
  /** Its findings are not announced, because a move of focus tells of them already. */
  readonly isQuiet: boolean = false;
  readonly pendingChecks: number = 0;
  /** The control's pending work, as last read. Until it ends the value may change, so findings about it stay hidden. */
  readonly work?: Promise<unknown>;
  /** It is in the form, but what its checks find does not count. A store's and a server's messages still do. */
  readonly isIgnored: boolean = false;
  #findings = NO_FINDINGS;
  readonly #owner: FieldOwner;

  constructor(owner: FieldOwner, path: string, binding?: Binding, revealed = false) {
    this.#owner = owner;
    this.path = path;
    this.binding = binding;
    this.revealed = revealed;
  }

  /** The `FormHost` of its form, which only the layers that know of a page can use. */
  get host(): unknown {
    return this.#owner.host;
  }

  get options(): FieldOptions {
    return this.binding?.options ?? {};
  }

  get locale(): string {
    return (this.binding ?? this.#owner).locale;
  }

  get isDirty(): boolean {
    return this.isDirtyWith(this.value);
  }

  get findings(): readonly SourcedFinding[] {
    return this.isIgnored ? this.#findings.filter(({ source }) => source.rank > ASYNC) : this.#findings;
  }

  get shown(): readonly SourcedFinding[] {
    return this.revealed && !this.work ? this.findings : this.findings.filter(({ source }) => source.isEager);
  }

  get errors(): string[] {
    return this.#word(this.shown.filter(isError));
  }

  get warnings(): string[] {
    return this.#word(this.shown.filter((finding) => !isError(finding)));
  }

  isDirtyWith(value: unknown): boolean {
    return this.isMarkedDirty || (this.origin !== 'derived' && !isEqual(value, this.initial));
  }

  /** The first error, shown or not, from a source ranked before the given one. A server's errors never block. */
  blockingError(beforeRank = SERVER): SourcedFinding | undefined {
    return this.findings.find((finding) => finding.source.rank < beforeRank && isError(finding));
  }

  findingsFrom(source: FindingSource): SourcedFinding[] {
    return this.#findings.filter((finding) => finding.source === source);
  }

  labelOf(path: string): string | undefined {
    return path === this.path ? this.binding?.label : this.#owner.labelOf(path);
  }

  /** Replaces what one source has found, and leaves the others' findings alone. */
  setFindings(source: FindingSource, found: readonly Finding[] = []): void {
    const before = this.findingsFrom(source);
    if (!before.length && !found.length) return;
    const readsAsBefore = (finding: Finding, index: number): boolean =>
      finding.severity === before[index].severity && wordFinding(finding, this) === wordFinding(before[index], this);
    const isSame = before.length === found.length && found.every(readsAsBefore);
    this.#findings = this.#findings
      .filter((finding) => finding.source !== source)
      .concat(found.map((finding) => ({ ...finding, source })))
      .sort((a, b) => a.source.rank - b.source.rank);
    if (!isSame) this.changed();
  }

  clearFindings(source: FindingSource): void {
    this.setFindings(source);
  }

  /** Takes over what was said about this path before it had a control: a store's or a server's messages. */
  inheritFrom(other: Field): void {
    const inherited = other.findings.filter(({ source }) => source.rank > ASYNC);
    this.#findings = [...this.#findings, ...inherited];
    this.#set({ isMarkedDirty: this.isMarkedDirty || other.isMarkedDirty });
    other.release();
  }

  /** Ends the field's life, and takes back what it showed on its controls. */
  release(): void {
    this.#findings = NO_FINDINGS;
    this.changed();
    this.#set({ binding: undefined });
  }

  moveTo(path: string): void {
    this.#set({ path });
  }

  setValue(value: unknown, disabled = false): void {
    this.#set({ value, disabled });
  }

  setInitial(initial: unknown): void {
    const before = this.initial;
    this.#set({ initial });
    if (this.binding) this.#owner.initialChanged(this, before);
  }

  setOrigin(origin: ValueOrigin): void {
    this.#set({ origin });
  }

  setMarkedDirty(isMarkedDirty: boolean): void {
    this.#change({ isMarkedDirty });
  }

  setRequired(isRequired: boolean): void {
    this.#change({ isRequired });
  }

  setIgnored(isIgnored: boolean): void {
    this.#change({ isIgnored });
  }

  setWork(work: Promise<unknown> | undefined): void {
    this.#change({ work });
  }

  countPendingCheck(step: 1 | -1): void {
    this.#change({ pendingChecks: this.pendingChecks + step });
  }

  /** Shows its findings. Without `announce`, the caller tells of them by moving focus. */
  reveal({ announce = true } = {}): void {
    this.#change({ revealed: true, isQuiet: !announce });
  }

  /** Hides its findings until its next trigger. */
  conceal(): void {
    this.#change({ revealed: false });
  }

  setQuiet(isQuiet: boolean): void {
    this.#set({ isQuiet });
  }

  noteEdit({ revealed }: { revealed: boolean }): void {
    this.#set({ revealed, edited: true, isQuiet: false });
  }

  markTouched(): void {
    this.#change({ touched: true });
  }

  /** Makes it a field that nobody has used, or one that was used as given. */
  resetInteraction({ touched = false, edited = false, revealed = false }: Partial<Interaction> = {}): void {
    this.#change({ touched, edited, revealed });
  }

  /** Has the field's controls and subscribers show it again. */
  changed(): void {
    this.binding?.update();
    this.#owner.fieldChanged(this);
  }

  #set(members: Partial<Field>): void {
    Object.assign(this, members);
  }

  /** Tells nobody if all is as it was, so that a subscriber may repeat an operation without being called for ever. */
  #change(members: Partial<Field>): void {
    if (Object.entries(members).every(([key, value]) => this[key as keyof Field] === value)) return;
    this.#set(members);
    this.changed();
  }

  #word(findings: Finding[]): string[] {
    return [...new Set(findings.map((finding) => wordFinding(finding, this)))];
  }
}

import { emit, refresh, type ControlHost } from '../base/control-host.js';
import { TextEntry } from '../base/text/text-entry.js';
import { FormValue } from '../base/value/form-value.js';
import type { Mark } from './marks.js';
import { filesOfModel, signatureConversions } from './signature-conversions.js';
import { blankSignature, signatureOfFiles, signatureOfMarks, signatureOfName, type Signature } from './signature.js';

/** The signature, the edits that a person can make to it, and the states that Undo goes back to. */
export class SignatureValue {
  readonly entry: TextEntry;
  readonly holder: FormValue<Signature>;

  readonly #host: ControlHost;
  readonly #onReplace: () => void;
  #history: Signature[] = [];
  #lastTyped?: Signature;

  /** `onReplace` runs when a script, a reset or Back replaces the signature. */
  constructor(host: ControlHost, onReplace: () => void) {
    const blank = blankSignature();
    this.#host = host;
    this.#onReplace = onReplace;
    this.entry = new TextEntry(host, { onType: (name) => this.#type(name), onCommit: () => emit(host, 'change') });
    this.holder = new FormValue(
      host,
      { ...signatureConversions, fromModel: (model) => this.fromModel(model) },
      {
        getDefault: () => blank,
        onReplace: (signature) => this.#replacing(signature),
        takeSilentEdit: () => this.entry.takeSilentEdit(),
      },
    );
  }

  get current(): Signature {
    return this.holder.current;
  }

  get canUndo(): boolean {
    return this.#history.length > 0;
  }

  get canClear(): boolean {
    return !!(this.current.files.length || this.current.name);
  }

  /** What a new stroke is added to. It takes the place of a typed name. */
  get drawing(): readonly Mark[] {
    return this.current.marks.filter(({ text }) => !text);
  }

  /** Gives the present signature for a framework's echo of it, so that typing, drawing and Undo go on undisturbed. */
  fromModel(model: unknown): Signature {
    const files = filesOfModel(model);
    const { current } = this;
    const isSame = files.length === current.files.length && files.every((file, index) => file === current.files[index]);
    return isSame ? current : signatureOfFiles(files);
  }

  addStroke(stroke: Mark): void {
    this.#history.push(this.current);
    this.#commit(signatureOfMarks([...this.drawing, stroke]));
  }

  clear(): void {
    if (!this.canClear) return;
    this.#history.push(this.current);
    this.#commit(blankSignature());
  }

  undo(): void {
    if (this.canUndo) this.#commit(this.#history.pop()!);
  }

  #commit(signature: Signature): void {
    this.entry.discard();
    this.#edit(signature);
    emit(this.#host, 'input');
    emit(this.#host, 'change');
  }

  #type(name: string): void {
    const { current } = this;
    // A stray press of the space bar does not wipe a drawing.
    if (!name.trim() && this.drawing.length) return;
    // A run of typing is one step for Undo.
    if (current !== this.#lastTyped) this.#history.push(current);
    this.#lastTyped = signatureOfName(name);
    this.#edit(this.#lastTyped);
  }

  #edit(signature: Signature): void {
    this.holder.given = signature;
    refresh(this.#host);
  }

  #replacing(signature: Signature | undefined): void {
    if (signature === this.current) return;
    // Undo must not bring back the signature of another record.
    this.#history = [];
    this.entry.discard();
    this.#onReplace();
    void signature?.reading?.then(() => refresh(this.#host));
  }
}

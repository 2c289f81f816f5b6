import { textOf } from '../../element/value-text.js';
import type { ControlHost } from '../base/control-host.js';
import { FormValue, type FormValueOptions } from '../base/value/form-value.js';
import { parseMask, type Mask } from './mask.js';
import { bareText, joinCells, type MaskedText } from './masked-text.js';
import { readText } from './read-text.js';

interface MaskHost extends ControlHost {
  readonly defaultValue: string;
  readonly mask: string;
  readonly keepFormat: boolean;
}

/** Text, and how it was last fitted to a mask. The text is read anew under another mask, so nothing is lost to one. */
export interface MaskContent {
  readonly source: string;
  fitted?: { mask: Mask; masked: MaskedText };
}

/** The text of a masked box, as the box shows it and as a model holds it. */
export class MaskValue extends FormValue<MaskContent> {
  readonly #host: MaskHost;
  #parsed?: { source: string; mask: Mask };

  constructor(host: MaskHost, { onReplace, takeSilentEdit }: Omit<FormValueOptions<MaskContent>, 'getDefault'>) {
    let initial: MaskContent | undefined;
    super(
      host,
      {
        toModel: (content) => this.textOf(content),
        fromModel: (model) => this.fromScript(model),
        toEntries: (content) => this.textOf(content),
        toState: ({ source }) => source,
        fromState: (source) => ({ source }),
      },
      {
        getDefault: () => (initial?.source === host.defaultValue ? initial : (initial = { source: host.defaultValue })),
        onReplace: (content) => {
          if (!content || content !== this.given) onReplace?.(content);
        },
        takeSilentEdit,
      },
    );
    this.#host = host;
  }

  get mask(): Mask {
    const source = this.#host.mask;
    if (this.#parsed?.source !== source) this.#parsed = { source, mask: parseMask(source) };
    return this.#parsed.mask;
  }

  /** What the box shows. */
  get masked(): MaskedText {
    return this.#fit(this.current);
  }

  /** What a model and a post hold. */
  textOf(content: MaskContent): string {
    const masked = this.#fit(content);
    const bare = bareText(masked);
    return bare && this.#host.keepFormat ? joinCells(masked.cells) : bare;
  }

  /** What to hold for a script's value. A framework's echo keeps what is held, and with it the caret and undo. */
  fromScript(value: unknown): MaskContent {
    const source = textOf(value);
    return this.given && source === this.textOf(this.given) ? this.given : { source };
  }

  /** Holds what an edit has made. The host is yet to be refreshed. */
  takeEdit(masked: MaskedText): void {
    this.given = { source: bareText(masked), fitted: { mask: this.mask, masked } };
  }

  #fit(content: MaskContent): MaskedText {
    const { mask } = this;
    if (content.fitted?.mask !== mask) content.fitted = { mask, masked: readText(mask, content.source) };
    return content.fitted.masked;
  }
}

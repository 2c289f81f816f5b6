import { css, type CSSResult, type ReactiveElement } from '@lit/reactive-element';
import { create, setText } from '../../element/create.js';
import { followWording } from '../../element/follow-wording.js';
import { languageOf } from '../../element/language.js';
import { intlLocales } from '../../messages/language-tag.js';
import { sayDraft } from '../../messages/sections/drafts.js';
import { addStyles } from '../../theme/sheets.js';

type NoticeKind = 'draftRestored' | 'draftUnanswered' | 'draftOffered' | 'draftDiscarded';

/** A screen reader speaks a live region's text only if it has seen the region without it. */
const SPEAK_AFTER_MS = 150;

/** Tells of a draft above a form's fields, with buttons to restore and to discard it. */
export class DraftNotice {
  readonly #host: ReactiveElement;
  readonly #text = new Text();
  readonly #liveRegion = create('div', { role: 'status' });
  readonly #message = create('div', { tabindex: '-1' }, this.#liveRegion);
  readonly #restore = create('button', { type: 'button', part: 'draft-restore' });
  readonly #discard = create('button', { type: 'button', part: 'draft-discard' });
  readonly #box = create('div', {}, this.#message, this.#restore, this.#discard);
  #kind?: NoticeKind;
  #saved = 0;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(host: ReactiveElement, actions: { restore(): void; discard(): void }) {
    this.#host = host;
    for (const [button, act] of [
      [this.#restore, actions.restore],
      [this.#discard, actions.discard],
    ] as const) {
      button.onclick = ({ detail: clickCount }) => {
        // The second click of a double click on Restore may land on Discard.
        if (clickCount > 1) return;
        act();
        this.#message.focus();
      };
    }
    followWording(host, () => this.#render());
  }

  show(kind: NoticeKind, saved = 0): void {
    const { shadowRoot } = this.#host;
    if (kind === this.#kind) return;
    this.#kind = kind;
    this.#saved = saved;
    if (!this.#box.parentNode) {
      shadowRoot!.prepend(this.#box);
      addStyles(shadowRoot!, styles);
    }
    // The text shows at once, so that the fields do not move later, from under a pointer.
    this.#message.append(this.#text);
    this.#render();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#liveRegion.append(this.#text), SPEAK_AFTER_MS);
  }

  hide(): void {
    this.#kind = undefined;
    this.#render();
  }

  #render(): void {
    const kind = this.#kind;
    const locale = languageOf(this.#host);
    const style = { dateStyle: 'long', timeStyle: 'short', calendar: 'gregory' } as const;
    const time = kind && new Date(this.#saved).toLocaleString(intlLocales(locale), style);
    this.#box.part.toggle('draft', !!kind);
    setText(this.#text, kind && sayDraft(kind, locale, { time }));
    setText(this.#restore, sayDraft('draftRestore', locale));
    setText(this.#discard, sayDraft('draftDiscard', locale));
    this.#restore.hidden = kind !== 'draftOffered';
    this.#discard.hidden = !kind || kind === 'draftDiscarded';
  }
}

const styles: CSSResult = css`
  [part='draft'] {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: calc(var(--_space) * 2);
    margin-bottom: calc(var(--_space) * 5);
    padding: calc(var(--_space) * 3);
    border: 1px solid var(--_input);
    border-radius: var(--_radius);
    color: var(--_foreground);
    font-size: var(--_font-size);
  }

  [part='draft'] > div {
    flex: 1 1 20em;
  }

  [part^='draft-'] {
    padding: calc(var(--_space) * 2) calc(var(--_space) * 4);
    border: 1px solid var(--_input);
    border-radius: var(--_radius);
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
  }
`;

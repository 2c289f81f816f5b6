import { css, type CSSResult } from '@lit/reactive-element';
import { create } from '../../element/create.js';
import { sayReply } from '../../messages/sections/replies.js';
import { spendGesture } from '../../form/submit/gesture.js';
import type { Submit } from '../../form/submit/submit.js';
import { addStyles } from '../../theme/sheets.js';

/** The bar and the Cancel button that a form shows while it sends files. */
export class UploadBar {
  #row?: HTMLElement;
  #progress?: HTMLProgressElement;

  /** The bar is indeterminate until it is told how much has been sent. */
  show({ host, scope: { locale }, view, mayScroll }: Submit, onCancel: () => void): void {
    const cancel = create('button', { type: 'button', part: 'upload-cancel' }, sayReply('cancelUpload', locale));
    cancel.onclick = () => {
      // The rest of a double click must not land on Submit, which the message may push under the pointer.
      spendGesture();
      onCancel();
    };
    this.#progress = create('progress', { part: 'upload-progress', 'aria-label': sayReply('uploading', locale) });
    this.#row = create('div', { part: 'upload' }, this.#progress, cancel);
    addStyles(host.shadowRoot!, styles);
    view.status.prepend(this.#row);
    if (mayScroll()) this.#row.scrollIntoView({ block: 'nearest' });
  }

  advance(loaded: number, total: number): void {
    if (this.#progress && total) this.#progress.value = loaded / total;
  }

  /** If focus is on Cancel, it goes back to the given button. */
  hide(button?: HTMLElement | null): void {
    if (this.#row?.matches(':focus-within')) button?.focus();
    this.#row?.remove();
    this.#row = undefined;
    this.#progress = undefined;
  }
}

const styles: CSSResult = css`
  [part='upload'] {
    display: flex;
    align-items: center;
    gap: calc(var(--_space) * 3);
    margin-top: calc(var(--_space) * 4);
  }

  progress {
    flex: 1;
    min-width: 0;
    accent-color: var(--_primary);
  }

  button {
    padding: calc(var(--_space) * 2) calc(var(--_space) * 4);
    border: 1px solid var(--_input);
    border-radius: var(--_radius);
    background: none;
    color: inherit;
    font: inherit;
    font-size: var(--_font-size);
    cursor: pointer;
  }
`;

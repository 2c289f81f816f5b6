import { css, type CSSResult } from '@lit/reactive-element';
import { create } from '../../element/create.js';
import { sayReply } from '../../messages/sections/replies.js';
import { spendGesture } from '../../form/submit/gesture.js';

/** The bar and the Cancel button that a form shows while it sends files. */
export class UploadBar {
  /** Holds the bar while there is one. */
  readonly element: HTMLElement = create('div');
  #progress?: HTMLProgressElement;

  /** The bar is indeterminate until it is told how much has been sent. */
  show(locale: string, onCancel: () => void): void {
    const cancel = create('button', { type: 'button', part: 'upload-cancel' }, sayReply('cancelUpload', locale));
    cancel.onclick = () => {
      // The rest of a double click must not land on Submit, which the message may push under the pointer.
      spendGesture();
      onCancel();
    };
    this.#progress = create('progress', { part: 'upload-progress', 'aria-label': sayReply('uploading', locale) });
    this.element.append(create('div', { part: 'upload' }, this.#progress, cancel));
  }

  advance(loaded: number, total: number): void {
    if (this.#progress && total) this.#progress.value = loaded / total;
  }

  /** If focus is on Cancel, it goes back to the given button. */
  hide(button?: HTMLElement | null): void {
    if (this.element.matches(':focus-within')) button?.focus();
    this.element.replaceChildren();
    this.#progress = undefined;
  }
}

export const uploadStyles: CSSResult = css`
  [role='status'] > * {
    scroll-margin: calc(var(--_space) * 4);
  }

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

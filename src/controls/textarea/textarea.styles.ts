import { css, type CSSResult } from '@lit/reactive-element';

export const textareaStyles: CSSResult = css`
  .box {
    flex-direction: column;
    align-items: stretch;
    gap: 0;
    padding: 0;
  }

  .box > textarea {
    flex: auto;
    box-sizing: border-box;
    padding: calc(var(--_space) * 2 - 1px) calc(var(--_space) * 3);
    resize: vertical;
  }

  :host([auto-grow]) textarea {
    field-sizing: content;
    min-height: calc(var(--_rows) * 1lh + var(--_space) * 4 - 2px);
    max-height: var(--lumeo-textarea-max-height, none);
    resize: none;
  }

  [part='count'] {
    align-self: end;
    padding: 0 calc(var(--_space) * 3) var(--_space);
  }
`;

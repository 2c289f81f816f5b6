import { css, type CSSResult } from '@lit/reactive-element';

export const timePickerStyles: CSSResult = css`
  [part='listbox'] {
    font-variant-numeric: tabular-nums;
  }

  [part~='option'] {
    white-space: nowrap;
  }
`;

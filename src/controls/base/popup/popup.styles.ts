import { css, type CSSResult } from '@lit/reactive-element';

/** Icons are drawn with borders, which need no image under a strict CSP and survive forced colours. */
export const popupStyles: CSSResult = css`
  [popover] {
    inset: 0 auto auto 0;
    display: flex;
    flex-direction: column;
    box-sizing: border-box;
    width: max-content;
    margin: 0;
    padding: 0;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_popover);
    color: var(--_popover-foreground);
    box-shadow:
      0 4px 6px -1px #0000001a,
      0 2px 4px -2px #0000001a;
    font-weight: 400;
    line-height: 1.43;
    text-align: start;
    cursor: default;
    user-select: none;
    -webkit-user-select: none;
  }

  .chevron {
    display: grid;
    flex: none;
    place-content: center;
    width: 1.15em;
    color: var(--_muted-foreground);
  }

  .chevron::before {
    content: '';
    width: 0.4em;
    height: 0.4em;
    border: solid;
    border-width: 0 1.5px 1.5px 0;
    transform: rotate(45deg) translate(-25%, -25%);
  }

  [role='status'] {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }

  .box {
    position: relative;
  }
`;

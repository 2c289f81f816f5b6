import { css, type CSSResult } from '@lit/reactive-element';

export const fileUploadStyles: CSSResult = css`
  .box {
    position: relative;
    flex-direction: column;
    padding: calc(var(--_space) * 5);
    border-style: dashed;
    box-shadow: none;
    color: var(--_muted-foreground);
    text-align: center;
  }

  .box svg {
    font-size: 1.25em;
  }

  :host(:state(invalid)) .box {
    border-style: solid;
  }

  :host(:enabled) .box:hover,
  :host(:state(dragging)) .box {
    background: #8881;
    color: inherit;
    cursor: pointer;
  }

  :host(:state(dragging)) .box {
    border: 1px solid var(--_ring);
  }

  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    opacity: 0;
    font-size: 0;
    cursor: inherit;
  }

  ul {
    margin: 0;
    padding: 0;
  }

  li {
    display: flex;
    align-items: center;
    gap: calc(var(--_space) * 2);
    margin-top: calc(var(--_space) * 2);
    padding: var(--_space) calc(var(--_space) * 3);
    border: 1px solid #8885;
    border-radius: var(--_radius);
  }

  span {
    flex: 1;
    overflow-wrap: anywhere;
  }

  small {
    flex: none;
    max-width: 45%;
    color: var(--_muted-foreground);
    font-size: 0.86em;
    unicode-bidi: plaintext;
  }

  [part~='refused'],
  [part~='refused'] small {
    border-color: var(--_destructive);
    color: var(--_destructive);
  }
`;

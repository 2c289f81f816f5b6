import { css, type CSSResult } from '@lit/reactive-element';

/** A small box with its label beside it, aligned with the label's first line. */
export const checkableStyles: CSSResult = css`
  :host {
    width: fit-content;
    cursor: pointer;
  }

  label {
    display: flex;
    gap: calc(var(--_space) * 2);
    line-height: max(24px, 1.43em);
    cursor: inherit;
  }

  slot {
    display: block;
    min-width: 0;
  }

  input {
    appearance: none;
    position: relative;
    flex: none;
    box-sizing: border-box;
    width: 1.15em;
    height: 1.15em;
    margin: calc((1lh - 1.15em) / 2) 0;
    border: 1px solid var(--_input);
    border-radius: min(4px, var(--_radius));
    background: none;
    color: var(--_primary-foreground);
    font: inherit;
    cursor: inherit;
  }

  /* The target is at least 24px, though the box is smaller. */
  input::before {
    content: '';
    position: absolute;
    inset: -5px;
  }

  input:is(:checked, :indeterminate) {
    border-color: var(--_primary);
    background: var(--_primary);
  }

  input:is(:checked, :indeterminate)::after {
    content: '';
    position: absolute;
    inset: 0;
    background: currentColor;
    clip-path: polygon(14% 53%, 24% 43%, 41% 60%, 77% 23%, 87% 33%, 41% 80%);
  }

  input:indeterminate:is(*, :checked)::after {
    clip-path: inset(43% 20%);
  }

  :host(:state(invalid)) input {
    border: 2px solid var(--_destructive);
    outline-color: var(--_destructive);
  }

  @media (forced-colors: active) {
    input {
      appearance: auto;
    }

    input::after {
      display: none;
    }

    :host(:state(invalid)) input:not(:focus-visible) {
      outline: 2px dashed;
    }
  }
`;

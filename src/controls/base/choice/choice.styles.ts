import { css, type CSSResult } from '@lit/reactive-element';

export const choiceStyles: CSSResult = css`
  div[part='control'] {
    flex: 1;
    width: 0;
    min-height: 1lh;
    padding: var(--_space) 0;
    outline: 0;
    overflow-wrap: anywhere;
    user-select: none;
    -webkit-user-select: none;
  }

  :host(:enabled) .box {
    cursor: default;
  }

  .box {
    min-width: min(8em, 100%);
  }

  [part='placeholder'],
  [part='group-label'],
  [part='notice'] {
    color: var(--_muted-foreground);
  }

  [part='listbox'] {
    position: relative;
    max-height: 20em;
    padding: var(--_space);
    overflow-y: auto;
    overscroll-behavior: contain;
    scrollbar-width: thin;
    --_row: calc(1.43em + var(--_space) * 3);
  }

  [part~='option'],
  [part='group-label'] {
    padding: calc(var(--_space) * 1.5) calc(var(--_space) * 2);
  }

  [part='group-label'] {
    font-size: 0.86em;
  }

  [part~='option'] {
    position: relative;
    min-height: 1lh;
    padding-inline-end: 2.3em;
    border-radius: calc(var(--_radius) / 2);
    overflow-wrap: anywhere;
  }

  [part~='option'] :is(img, svg) {
    width: 1.15em;
    height: 1.15em;
    vertical-align: -0.2em;
  }

  [part~='active'] {
    background: var(--_accent);
    color: var(--_accent-foreground);
  }

  /* The tint alone is too faint to follow by keyboard. */
  .steered [part~='active'] {
    outline: 2px solid var(--_ring);
    outline-offset: -2px;
  }

  [part~='selected']::after {
    content: '';
    position: absolute;
    inset-block: 0;
    inset-inline-end: 0.9em;
    width: 0.3em;
    height: 0.65em;
    margin: auto;
    border: solid;
    border-width: 0 1.5px 1.5px 0;
    transform: translateY(-15%) rotate(45deg);
  }

  [part~='option'][aria-disabled] {
    opacity: 0.5;
  }

  [part='notice'] {
    padding: calc(var(--_space) * 4);
    text-align: center;
  }

  .gives-way {
    pointer-events: none;
  }

  @media (forced-colors: active) {
    [part~='active'] {
      outline: 2px solid Highlight;
      outline-offset: -2px;
    }
  }
`;

import { css, type CSSResult } from '@lit/reactive-element';

export const groupStyles: CSSResult = css`
  /* Each option fades by itself. */
  :host(:disabled) {
    opacity: 1;
  }

  :host(:disabled) ::slotted(*) {
    opacity: 0.5;
    cursor: inherit;
  }

  div {
    display: grid;
    gap: var(--_space) calc(var(--_space) * 5);
  }

  :host([orientation='horizontal']) div {
    display: flex;
    flex-wrap: wrap;
  }

  :host([appearance='cards' i]) div {
    display: grid;
    gap: calc(var(--_space) * 2);
  }

  :host([appearance='cards' i][orientation='horizontal']) div {
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 12em), 1fr));
  }

  :host([appearance='segmented' i]) div {
    display: flex;
    flex-wrap: wrap;
    gap: 2px;
    box-sizing: border-box;
    width: fit-content;
    min-height: var(--_height);
    padding: 2px;
    border: 1px solid var(--_input);
    border-radius: var(--_radius);
    background: var(--lumeo-background, #0000);
    box-shadow: 0 1px 2px #0000000d;
  }

  :host([appearance='segmented' i][orientation='vertical']) div {
    flex-direction: column;
  }

  :host([appearance='segmented' i]) ::slotted(*) {
    flex: auto;
  }

  :host([appearance='segmented' i]:disabled) div {
    border-color: color-mix(in srgb, var(--_input) 50%, #0000);
  }

  :host([appearance='segmented' i]:state(invalid)) div {
    border-color: var(--_destructive);
    box-shadow: inset 0 0 0 1px var(--_destructive);
  }

  @media (forced-colors: active) {
    :host([appearance='segmented' i]:state(invalid)) div {
      padding: 1px;
      border: 2px dashed;
    }
  }
`;

import { css, type CSSResult } from '@lit/reactive-element';

/**
 * What every control and button looks like. The part `base` is the visible box, and the class `box` draws it as a
 * text box. Whatever is disabled fades as a whole.
 *
 * End a selector that tests a custom state with a class or a tag name. If it ended with `:host` or `[part]`, the
 * browser would restyle everything inside a field each time that its state changes.
 */
export const controlStyles: CSSResult = css`
  :host {
    display: block;
    color: var(--_foreground);
    font-size: var(--_font-size);
    --_height: var(--lumeo-control-height, calc(var(--_space) * 4 + 1.43em));
  }

  /* Servers' form helpers add these classes, which would draw a second box around ours. Only !important outranks the page. */
  :host(:is(.form-control, .form-select, .form-check-input, .form-range, .btn)),
  :host(:is(.govuk-input, .govuk-select, .govuk-textarea, .govuk-file-upload, .govuk-button)) {
    height: auto !important;
    padding: 0 !important;
    border: 0 !important;
    outline: 0 !important;
    background: none !important;
    box-shadow: none !important;
    color: var(--_foreground) !important;
  }

  :host(:is(.form-check-input, .govuk-button)) {
    width: fit-content !important;
    margin-top: 0 !important;
  }

  :host(.govuk-file-upload) {
    margin-left: 0 !important;
  }

  :host(.form-control:disabled) {
    opacity: 0.5 !important;
  }

  :host(:disabled) {
    opacity: 0.5;
    cursor: not-allowed;
  }

  .box {
    display: flex;
    align-items: center;
    gap: calc(var(--_space) * 2);
    box-sizing: border-box;
    min-height: var(--_height);
    padding: 0 calc(var(--_space) * 3);
    border: 1px solid var(--_input);
    border-radius: var(--_radius);
    background: var(--lumeo-background, #0000);
    box-shadow: 0 1px 2px #0000000d;
    line-height: 1.43;
  }

  /* A prefix such as https:// keeps its own order on a right-to-left page. */
  .box > ::slotted(*) {
    unicode-bidi: plaintext;
  }

  .box:focus-within,
  :focus-visible {
    outline: 2px solid var(--_ring);
    outline-offset: 2px;
  }

  /* A heavier edge, so that an error does not show by colour alone. */
  :host(:state(invalid)) .box {
    border-color: var(--_destructive);
    outline-color: var(--_destructive);
    box-shadow: inset 0 0 0 1px var(--_destructive);
  }

  /* The focus ring lies on the border, except on an invalid box, where it would cover the heavier edge. */
  :host(:not(:state(invalid))) .box:focus-within {
    outline-offset: -1px;
    box-shadow: 0 0 0 4px color-mix(in srgb, var(--_ring) 16%, #0000);
  }

  @media (forced-colors: active) {
    :host(:state(invalid)) .box {
      border: 2px dashed;
    }
  }
`;

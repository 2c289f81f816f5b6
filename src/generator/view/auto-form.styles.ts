import { css, type CSSResult } from '@lit/reactive-element';

export const autoFormStyles: CSSResult = css`
  h2 {
    margin: 0 0 calc(var(--_space) * 4);
    font-size: calc(var(--_font-size) * 1.4);
  }

  [role='alert'] > div:last-child {
    margin-bottom: calc(var(--_space) * 5);
  }
`;

/**
 * The fields are in the light DOM, so these styles go into the page.
 * With `:where`, any rule of the page overrides them.
 */
export const generatedStyles: CSSResult = css`
  :where(lumeo-auto-form [data-lumeo-generated]) {
    &:where(fieldset),
    & :where(fieldset, [data-lumeo-row]) {
      min-width: 0;
      margin: 0 0 calc(var(--_space) * 4);
      padding: calc(var(--_space) * 3) calc(var(--_space) * 4) 0;
      border: 1px solid color-mix(in srgb, var(--_input) 45%, #0000);
      border-radius: var(--_radius);
    }

    & :where(legend) {
      margin-inline: calc(var(--_space) * -1);
      padding: 0 var(--_space);
      font-size: var(--_font-size);
      font-weight: 600;
    }

    & :where(p) {
      margin: 0 0 calc(var(--_space) * 3);
      color: var(--_muted-foreground);
      font-size: var(--_font-size);
    }

    & :where([data-lumeo-actions]) {
      margin: calc(var(--_space) * -3) 0 calc(var(--_space) * 2);
      text-align: end;
    }

    & :where([data-lumeo-entries] > lumeo-button:not([hidden])),
    &:where([data-lumeo-entries]) > :where(lumeo-button:not([hidden])),
    & :where(lumeo-button[name]),
    &:where(lumeo-button[name]) {
      display: flex;
      width: fit-content;
      margin-bottom: calc(var(--_space) * 5);
    }

    & :where(lumeo-form-message) {
      translate: 0 calc(var(--_space) * -3);
    }
  }
`;

import { css, type CSSResult } from '@lit/reactive-element';

/** For the page, like `generatedStyles`. With `:where`, any rule of the page overrides them. */
export const layoutStyles: CSSResult = css`
  :where([data-lumeo-layout='row']:not([hidden])) {
    display: flex;
    flex-wrap: wrap;
    column-gap: calc(var(--_space) * 4);

    /* A cell goes onto the next line when it would be narrower than this. */
    & > :where(*) {
      flex: 1 1 12em;
      min-width: 0;
    }
  }

  :where([data-lumeo-layout='text']) {
    margin: 0 0 calc(var(--_space) * 3);
    color: var(--_foreground);
    font-size: var(--_font-size);
    overflow-wrap: anywhere;
  }

  :where([data-lumeo-held-disabled]:not([data-lumeo-held-disabled] *)) {
    opacity: 0.5;
  }
`;

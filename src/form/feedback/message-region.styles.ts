import { css, type CSSResult } from '@lit/reactive-element';

/** The sign before a message is drawn, as an image could break a page's Content Security Policy. */
export const messageStyles: CSSResult = css`
  [part~='message'],
  [part='further-errors'] {
    display: flex;
    gap: 0.45em;
    margin-top: calc(var(--_space) * 1.5);
    color: var(--_destructive);
    font-size: var(--_font-size);
    font-weight: 500;
    line-height: 1.4;
    overflow-wrap: anywhere;
  }

  [part='further-errors'] {
    margin-top: 0;
    padding-inline-start: 1.55em;
    white-space: pre-line;
  }

  [part~='message']::before {
    content: '!' / '';
    flex: none;
    box-sizing: border-box;
    width: 1.45em;
    height: 1.45em;
    margin-top: 0.2em;
    border: 1.5px solid;
    border-radius: 50%;
    font: 700 0.75em / 1.2 system-ui;
    text-align: center;
  }

  [part~='warning'] {
    color: var(--_warning);
  }

  [part~='warning']::before {
    border-radius: 3px;
  }

  [part~='info'] {
    color: var(--_muted-foreground);
  }

  [part~='info']::before {
    content: 'i' / '';
  }
`;

import { ReactiveElement, unsafeCSS, type CSSResultGroup, type CSSResultOrNative } from '@lit/reactive-element';

/** The base of the elements that a form has by the thousand. */
export class BaseElement extends ReactiveElement {
  /** One sheet for each class: a browser does work for every sheet of every shadow root. */
  protected static override finalizeStyles(styles?: CSSResultGroup): CSSResultOrNative[] {
    const sheets = super.finalizeStyles(styles);
    // A subclass of someone else's may bring a sheet that is no text.
    return sheets.every((sheet) => 'cssText' in sheet) ? [unsafeCSS(sheets.join(''))] : sheets;
  }
}

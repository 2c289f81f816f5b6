import { ReactiveElement, unsafeCSS, type CSSResultGroup, type CSSResultOrNative } from '@lit/reactive-element';
import { renewStyles } from '../theme/sheets.js';
import { lateRenders } from './late-renders.js';
import { noteTag } from './subclasses.js';

/** The base of Lumeo's elements. They work under a subclass's tag, and in another document than their script's. */
export class BaseElement extends ReactiveElement {
  /** One sheet for each class: a browser does work for every sheet of every shadow root. */
  protected static override finalizeStyles(styles?: CSSResultGroup): CSSResultOrNative[] {
    const sheets = super.finalizeStyles(styles);
    // A subclass of someone else's may bring a sheet that is no text.
    return sheets.every((sheet) => 'cssText' in sheet) ? [unsafeCSS(sheets.join(''))] : sheets;
  }

  constructor() {
    super();
    noteTag(this);
  }

  /** @internal */
  adoptedCallback(): void {
    if (this.shadowRoot) renewStyles(this.shadowRoot, (this.constructor as typeof BaseElement).elementStyles);
  }

  /** Whoever waits for one element may go on to look at any other. */
  protected override getUpdateComplete(): Promise<boolean> {
    lateRenders.queue?.finish();
    return super.getUpdateComplete();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    if (this.ownerDocument === document) return super.createRenderRoot();
    const root = this.shadowRoot ?? this.attachShadow((this.constructor as typeof BaseElement).shadowRootOptions);
    this.adoptedCallback();
    return root;
  }
}

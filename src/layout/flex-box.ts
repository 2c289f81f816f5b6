import { css, type CSSResultGroup, type PropertyDeclarations } from '@lit/reactive-element';
import { BaseElement } from '../element/base-element.js';
import { create } from '../element/create.js';
import { keyword, reportMistake } from '../element/mistakes.js';
import { FieldSpacing, fieldSpacingStyles } from './field-spacing.js';

const ALIGNMENTS = ['start', 'center', 'end', 'baseline', 'stretch'] as const;
const JUSTIFICATIONS = ['start', 'center', 'end', 'between', 'around', 'evenly'] as const;
const DEFAULT_GAP = '4';

/** Lays out its children along one axis, with gaps on the spacing scale. */
export abstract class FlexBox extends BaseElement {
  static override styles: CSSResultGroup = [
    css`
    :host(:not([hidden])) {
      display: grid;
      /* Browsers would otherwise read our align attribute as text alignment. */
      text-align: inherit;
    }

    slot {
      display: flex;
      min-width: 0;
      gap: calc(var(--lumeo-space, 4px) * var(--_gap));
    }
  `,
    fieldSpacingStyles,
  ];
  static override properties: PropertyDeclarations = { gap: {}, align: {}, justify: {} };

  /** The space between children, in units of `--lumeo-space`. It is 4 unless set. */
  declare gap?: number | string;
  /** Where children stand across the axis. */
  declare align?: 'start' | 'center' | 'end' | 'baseline' | 'stretch';
  /** Where children stand along the axis. */
  declare justify?: 'start' | 'center' | 'end' | 'between' | 'around' | 'evenly';

  protected readonly box: HTMLElement = create('slot', { part: 'base' });

  constructor() {
    super();
    new FieldSpacing(this, this.box);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    root.append(this.box);
    return root;
  }

  protected override updated(): void {
    const { style } = this.box;
    const gap = `${this.gap ?? ''}`;
    const isOnScale = /^\d*\.?\d+$/.test(gap);
    if (gap && !isOnScale) reportMistake(this, `gap="${gap}" is not on the scale. Give a number of units, such as 4.`);
    style.setProperty('--_gap', isOnScale ? gap : DEFAULT_GAP);
    style.alignItems = keyword(this, 'align', this.align, ALIGNMENTS) ?? '';
    const justify = keyword(this, 'justify', this.justify, JUSTIFICATIONS) ?? '';
    const spreadsChildren = ['between', 'around', 'evenly'].includes(justify);
    style.justifyContent = spreadsChildren ? `space-${justify}` : justify;
  }
}

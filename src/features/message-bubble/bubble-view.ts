import { create, setText } from '../../element/create.js';
import { bubbleStyles } from './bubble.styles.js';

const GAP = 6;
const EDGE = 8;
/** How much of a listed message must be in view for it to be read. */
const READABLE_RATIO = 0.9;

/** What a bubble says, and where. */
export interface BubbleContent {
  text: string;
  /** It shows only while this is in view. */
  control: Element;
  /** What it must not cover: the control, the rest of its group, and their labels. */
  around: Element[];
  /** The same message in a list. It shows only while this is out of view. */
  listed?: Element;
}

function place(bubble: HTMLElement, { control, around }: BubbleContent): void {
  const { innerHeight, visualViewport: viewport } = window;
  // A phone's keyboard covers the rest.
  const bottomEdge = viewport ? viewport.offsetTop + viewport.height : innerHeight;
  const { offsetWidth: width, offsetHeight: height } = bubble;
  const own = control.getBoundingClientRect();
  const boxes = [own, ...around.map((each) => each.getBoundingClientRect()).filter((box) => box.height)];
  const below = Math.max(...boxes.map((box) => box.bottom)) + GAP;
  const above = Math.min(...boxes.map((box) => box.top)) - GAP - height;
  const choices = [below, above, own.bottom + GAP, own.top - GAP - height];
  const top = choices.find((each) => each >= 0 && each + height <= bottomEdge) ?? bottomEdge - height;
  const start = getComputedStyle(control).direction === 'rtl' ? own.right - width : own.left;
  const left = Math.max(EDGE, Math.min(start, document.documentElement.clientWidth - width - EDGE));
  bubble.style.translate = `${Math.round(left)}px ${Math.round(top)}px`;
}

/** The bubble in a form's shadow root. Screen readers have its text already, as the control's description. */
export class BubbleView {
  readonly #bubble = create('div', { part: 'bubble', popover: 'manual', 'aria-hidden': 'true' });
  readonly #host: Element;
  readonly #inView = new Set<Element>();
  #observer?: IntersectionObserver;
  #content?: BubbleContent;
  #frame = 0;

  constructor(host: Element) {
    this.#host = host;
  }

  get content(): BubbleContent | undefined {
    return this.#content;
  }

  get isOpen(): boolean {
    return this.#bubble.isConnected;
  }

  show(content: BubbleContent): void {
    const before = this.#content;
    this.#content = content;
    setText(this.#bubble, content.text);
    if (before?.control === content.control && before.listed === content.listed) return;
    this.#observer?.disconnect();
    this.#inView.clear();
    // Unlike a measurement, it knows of scrolling boxes, and of the page around a frame.
    this.#observer = new IntersectionObserver((entries) => this.#noteViews(entries), {
      threshold: [0, READABLE_RATIO],
    });
    for (const element of [content.control, content.listed]) if (element) this.#observer.observe(element);
  }

  hide(): void {
    this.#observer?.disconnect();
    this.#content = undefined;
    this.#close();
  }

  #noteViews(entries: IntersectionObserverEntry[]): void {
    if (!this.#content) return;
    const { control, listed } = this.#content;
    for (const { target, isIntersecting, intersectionRatio } of entries) {
      if (target === listed ? intersectionRatio >= READABLE_RATIO : isIntersecting) this.#inView.add(target);
      else this.#inView.delete(target);
    }
    if (!this.#inView.has(control) || this.#inView.has(listed!)) this.#close();
    else if (!this.isOpen) this.#open();
  }

  #open(): void {
    const root = this.#host.shadowRoot!;
    const sheet = bubbleStyles.styleSheet!;
    if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
    root.append(this.#bubble);
    this.#bubble.showPopover();
    this.#follow();
  }

  #close(): void {
    cancelAnimationFrame(this.#frame);
    this.#bubble.remove();
  }

  /** At each frame, as no event tells that something above the control has grown. */
  #follow(): void {
    place(this.#bubble, this.#content!);
    this.#frame = requestAnimationFrame(() => this.#follow());
  }
}

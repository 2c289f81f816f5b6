const CONTROL_ATTRIBUTES = [
  'name',
  'type',
  'form',
  'disabled',
  'readonly',
  'multiple',
  'required',
  'pattern',
  'minlength',
  'maxlength',
  'min',
  'max',
  'step',
  // A morph strips what the server did not send.
  'novalidate',
  'action',
  'aria-invalid',
];

const mayHoldControls = (node: Node): boolean =>
  node instanceof Element &&
  (!!node.firstElementChild || /-|^(input|select|textarea|button|option|form|slot)$/.test(node.localName));

/** Calls back when the controls of a form may have changed. Text that changes beside them costs no search. */
export class TreeWatcher {
  readonly #onChange: () => void;
  /** Is given a control that has lost the attributes that describe it. */
  readonly #onStripped: (control: Node) => void;
  readonly #awaitedTags = new Set<string>();
  #observer?: MutationObserver;

  constructor(onChange: () => void, onStripped: (control: Node) => void) {
    this.#onStripped = onStripped;
    this.#onChange = onChange;
  }

  watch(node: Node): void {
    this.#observer ??= new MutationObserver((records) => this.#read(records));
    this.#observer.observe(node, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: CONTROL_ATTRIBUTES,
    });
  }

  /** An element that is upgraded becomes a control without any mutation. */
  awaitDefinitions(tags: Iterable<string>): void {
    for (const tag of tags) {
      // Some names with a hyphen, such as SVG's font-face, are reserved and reject.
      if (!this.#awaitedTags.has(tag)) customElements.whenDefined(tag).then(this.#onChange, () => {});
      this.#awaitedTags.add(tag);
    }
  }

  /** Deals now with the mutations that have not been delivered yet. */
  flush(): void {
    const records = this.#observer?.takeRecords();
    if (records?.length) this.#read(records);
  }

  stop(): void {
    this.#observer?.disconnect();
  }

  #read(records: MutationRecord[]): void {
    // A field sets `aria-invalid` all the time, and that must cost no search.
    records = records.filter(({ attributeName: name, target }) => {
      if (name !== 'aria-invalid') return true;
      const isStripped = !(target as Element).hasAttribute(name) && 'validity' in target;
      if (isStripped) this.#onStripped(target);
      return isStripped;
    });
    const isRelevant = ({ type, target, addedNodes, removedNodes }: MutationRecord): unknown =>
      type === 'attributes' ||
      [...addedNodes, ...removedNodes].some(mayHoldControls) ||
      (target instanceof Element ? target : target.parentElement)?.closest(
        '[slot=label],[slot=help-text],lumeo-form-label,lumeo-form-description',
      );
    if (records.some(isRelevant)) this.#onChange();
  }
}

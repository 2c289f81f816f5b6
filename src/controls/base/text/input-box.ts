import { create, stamp } from '../../../element/create.js';

export interface InputBox {
  /** The visible box. */
  box: HTMLElement;
  input: HTMLInputElement;
}

const copyBox = stamp(() => create('div', { part: 'base', class: 'box' }, create('input', { part: 'control' })));

let observer: MutationObserver | undefined;

function addSlots({ shadowRoot }: Element): void {
  const input = shadowRoot!.querySelector('input')!;
  if (input.previousSibling) return;
  input.before(create('slot', { name: 'prefix' }));
  (shadowRoot!.querySelector('[part=count]') ?? input).after(create('slot', { name: 'suffix' }));
}

export function createBox(): InputBox {
  const box = copyBox();
  return { box, input: box.firstChild as HTMLInputElement };
}

/** Gives a host's box a slot on each side of the input, once the host has children. Most never have any. */
export function addSlotsWhenNeeded(host: Element): void {
  if (host.firstChild) return addSlots(host);
  observer ??= new MutationObserver((records) => records.forEach(({ target }) => addSlots(target as Element)));
  observer.observe(host, { childList: true });
}

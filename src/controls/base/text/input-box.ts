import { create, stamp } from '../../../element/create.js';

export interface InputBox {
  /** The visible box, with a slot on each side of the input. */
  box: HTMLElement;
  input: HTMLInputElement;
}

const copyBox = stamp(() =>
  create(
    'div',
    { part: 'base', class: 'box' },
    create('slot', { name: 'prefix' }),
    create('input', { part: 'control' }),
    create('slot', { name: 'suffix' }),
  ),
);

export function createBox(): InputBox {
  const box = copyBox();
  return { box, input: box.querySelector('input')! };
}

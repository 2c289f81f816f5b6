import { create } from '../../element/create.js';

/** Creates `<lumeo-NAME>`. */
export function createLumeo(
  name: string,
  attributes?: Record<string, string>,
  ...children: (Node | string)[]
): HTMLElement {
  return create(`lumeo-${name}` as 'div', attributes, ...children);
}

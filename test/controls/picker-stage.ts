// Reads a select, a combobox or a date picker as a person sees it.
import { expect } from '@open-wc/testing';
import { settled } from '../support/waiting.js';

export const part = (control, name) => control.shadowRoot.querySelector(`[part~="${name}"]`);
export const parts = (control, name) => [...control.shadowRoot.querySelectorAll(`[part~="${name}"]`)];
export const texts = (control, name) => parts(control, name).map(({ textContent }) => textContent.trim());
export const option = (control, label) => parts(control, 'option').find(({ textContent }) => textContent === label);
export const shown = (control) => part(control, 'control').value ?? part(control, 'control').textContent;
export const isOpen = (control) => !!part(control, 'popup');

export const TOWNS =
  '<option value="ber">Berlin</option><option value="bog" disabled>Bogotá</option><option value="bos">Boston</option>' +
  '<option value="sao">São Paulo</option><option value="lod">Łódź</option>';

export const manyOptions = () =>
  Array.from({ length: 5000 }, (_, n) => `<option value="${n}">Item ${n}</option>`).join('');

/** It lies inside the viewport, and nothing covers or clips its middle. */
export function expectReachable(element) {
  const { left, top, right, bottom } = element.getBoundingClientRect();
  expect([left >= 0, top >= 0, right <= innerWidth, bottom <= innerHeight]).to.eql([true, true, true, true]);
  expect(element.contains(element.getRootNode().elementFromPoint((left + right) / 2, (top + bottom) / 2))).to.be.true;
}

export async function expectAccessibleInBothSchemes(root) {
  // WebKit's own dark button, which some pages here have beside the control, has too little contrast.
  for (const button of root.querySelectorAll('button')) button.style.background = 'Canvas';
  for (const [scheme, background] of [
    ['light', '#fff'],
    ['dark', '#09090b'],
  ]) {
    root.style.cssText = `color-scheme: ${scheme}; color: CanvasText; background: ${background}; min-height: 500px`;
    await settled();
    await expect(root).to.be.accessible();
  }
}

export const inSmallModal = (markup) =>
  `<dialog style="height: 90px; overflow: auto; margin-bottom: 0; transform: scale(1)"><p style="height: 200px"></p>${markup}</dialog>`;

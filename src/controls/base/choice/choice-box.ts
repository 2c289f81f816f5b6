import { create } from '../../../element/create.js';

export interface ChoiceBox {
  /** The visible box. */
  box: HTMLElement;
  /** What takes focus, and points at the active row. */
  control: HTMLElement;
  /** Tells a screen reader how many options are listed. */
  status: HTMLElement;
}

/** The closed look of a select or a combobox. */
export function createChoiceBox(control: HTMLElement): ChoiceBox {
  const arrow = create('span', { part: 'icon', class: 'chevron' });
  const status = create('span', { role: 'status' });
  control.role = 'combobox';
  return { box: create('div', { part: 'base', class: 'box' }, control, arrow, status), control, status };
}

import { expect } from '@open-wc/testing';
import '../../../src/entries/elements/switch.js';
import { focusedNode, itWithTree } from '../../support/accessibility-tree.js';
import { click, press } from '../../support/person.js';
import { describeParity } from '../native-parity.js';
import { stage } from '../stage.js';

describeParity({
  tag: 'lumeo-switch',
  native: (attributes, hasDefault) => `<input type="checkbox" ${attributes} ${hasDefault ? 'checked' : ''}>`,
  ours: (attributes, hasDefault) => `<lumeo-switch ${attributes} ${hasDefault ? 'checked' : ''}></lumeo-switch>`,
  sends: { empty: [], default: ['on'], edited: ['on'] },
  edit: (control) => click(control),
  assign: (control) => (control.checked = true),
  enter: 'submits',
});

describe('lumeo-switch with its own label', () => {
  itWithTree('is a checkbox to frameworks and a switch to screen readers', async () => {
    const { control } = await stage('<lumeo-switch name="x">Alerts</lumeo-switch>');
    control.focus();
    await press(' ');
    expect(control.type).to.equal('checkbox');
    expect(await focusedNode()).to.include({ role: 'switch', name: 'Alerts', checked: 'true' });
  });
});

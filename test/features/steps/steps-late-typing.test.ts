// This file must not import the steps before its test does.
import { expect } from '@open-wc/testing';
import { mount } from '../../support/form-page.js';
import { fill, type } from '../../support/person.js';
import { painted } from '../../support/waiting.js';

describe('steps that are defined while a person types in the long form', () => {
  it('open that step, and lose no key', async () => {
    const { $, control } = await mount(`<lumeo-form><lumeo-form-steps>
      <lumeo-form-step name="first"><input name="name" aria-label="Name"></lumeo-form-step>
      <lumeo-form-step name="second"><input name="town" aria-label="Town"></lumeo-form-step>
    </lumeo-form-steps></lumeo-form>`);
    await fill(control('town'), 'Ro');
    await import('../../../src/entries/elements/form-steps.js');
    await painted();
    await type('me');
    expect([$('lumeo-form-steps').current, control('town').value]).to.eql(['second', 'Rome']);
  });
});

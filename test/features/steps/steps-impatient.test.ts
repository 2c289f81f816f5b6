import { expect } from '@open-wc/testing';
import '../../../src/entries/features/conditions.js';
import { heldCheck } from '../../support/form-page.js';
import { click, fill, press } from '../../support/person.js';
import { settled, until } from '../../support/waiting.js';
import { field, FILLED, mountSteps, step } from './steps-page.js';

describe('steps and an impatient person', () => {
  it('lets Escape call off a Next that waits', async () => {
    const { steps, field, control } = await mountSteps(FILLED);
    const check = (field('name').asyncValidator = heldCheck());
    await click(control('name'));
    await press('Enter');
    await until(() => check.calls.length);
    await press('Escape');
    check.calls[0].resolve();
    await settled();
    expect(steps.current).to.equal('first');
  });

  it('does not go late to a step that was set, once the person has pressed something', async () => {
    const { steps, field, control } = await mountSteps(FILLED);
    const check = (field('name').asyncValidator = heldCheck());
    steps.current = 'third';
    await until(() => check.calls.length);
    await click(control('nickname'));
    check.calls[0].resolve();
    await settled();
    expect(steps.current).to.equal('first');
  });

  it('stops on the way back from a change at an earlier step that it has broken', async () => {
    const { steps, control, changes } = await mountSteps(
      step('first', '<lumeo-form-field label="Order" required-if="seats > 1"><input name="order"></lumeo-form-field>') +
        step('second', field('seats', 'value="1"')) +
        step('third') +
        step('last'),
    );
    await steps.goTo('last');
    await steps.goTo('second', { returnTo: 'last' });
    await fill(control('seats'), '2');
    await press('Enter');
    await until(() => steps.current !== 'second');
    await fill(control('order'), 'A1');
    await press('Enter');
    await until(() => steps.current !== 'first');
    expect(changes).to.eql(['first>last', 'last>second', 'second>first', 'first>last']);
  });
});

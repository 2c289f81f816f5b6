import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { fuzzing } from '../support/fuzzing.js';
import { play, scenarios } from './impatient-scenario.js';
import { runShop } from './shop.js';

describe('a form in a dialog', () => {
  const shop = runShop({ networkEnabled: false });

  it('keeps its promises to an impatient person, whatever the server does', async () => {
    // Shrinking would take a page for each try, and a scenario is short enough to read.
    const options = { ...fuzzing(30), endOnFailure: true };
    let requests = 0;
    await fc.assert(
      fc.asyncProperty(scenarios, async (scenario) => void (requests += await play(scenario, shop))),
      options,
    );
    assert.ok(requests >= options.numRuns);
  });
});

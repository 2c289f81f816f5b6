import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ESLint } from 'eslint';

const eslint = new ESLint();

async function complaints(file, specifier, rule) {
  const text = `export type { Anything } from '${specifier}';\n`;
  const [{ messages }] = await eslint.lintText(text, { filePath: `src/${file}` });
  return messages.filter(({ ruleId }) => ruleId === `imports/${rule}`).map(({ message }) => message);
}

describe('the linter', () => {
  for (const [file, specifier] of [
    ['model/path.ts', '../controller/field.js'],
    ['form/form.ts', '../features/enhance/install.js'],
    ['form/form.ts', '../controls/input/input.js'],
    ['form/form.ts', '../server/json.js'],
    ['form/binding/control.ts', '../field/field-view.js'],
    ['form/submit/submit.ts', '../form.js'],
    ['features/query/install.ts', '../enhance/install.js'],
    ['controls/base/form-control.ts', '../input/input.js'],
    ['generator/plan/definition.ts', '../view/auto-form.js'],
    ['helpers/anything.ts', '../model/path.js'],
  ]) {
    it(`keeps ${file} from importing ${specifier}`, async () => {
      assert.equal((await complaints(file, specifier, 'layers')).length, 1);
    });
  }

  it('lets a folder import those that it is built on', async () => {
    assert.deepEqual(await complaints('features/enhance/install.ts', '../replies/install.js', 'layers'), []);
    assert.deepEqual(await complaints('form/field/field-view.ts', '../../model/path.js', 'layers'), []);
  });

  it('names each file of a cycle, even one of types', async () => {
    assert.deepEqual(await complaints('controller/binding.ts', './field.js', 'no-cycle'), [
      'This import closes a cycle: controller/binding.ts → controller/field.ts → controller/binding.ts.',
    ]);
  });
});

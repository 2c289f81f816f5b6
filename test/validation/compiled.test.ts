import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import ts from 'typescript';
import { validate } from '../../src/entries/validation.js';

const [MODELS, TYPES] = ['models', 'types'].map((name) =>
  fileURLToPath(new URL(`fixtures/${name}.ts`, import.meta.url)),
);
const LIBRARY = new URL('../../src/entries/validation.ts', import.meta.url).href;
const MODES = {
  'standard decorators': {},
  experimentalDecorators: { experimentalDecorators: true, useDefineForClassFields: false },
};

async function load(code) {
  const folder = mkdtempSync(join(tmpdir(), 'lumeo-'));
  try {
    writeFileSync(join(folder, 'models.mjs'), code.replace('../../../src/entries/validation.js', LIBRARY));
    return await import(pathToFileURL(join(folder, 'models.mjs')).href);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

for (const [mode, options] of Object.entries(MODES)) {
  describe(`compiled by tsc with ${mode}`, () => {
    let program, models;
    before(async () => {
      const shared = {
        strict: true,
        target: ts.ScriptTarget.ES2022,
        module: ts.ModuleKind.NodeNext,
        types: [],
        skipLibCheck: true,
      };
      program = ts.createProgram([MODELS, TYPES], { ...shared, ...options });
      let code;
      program.emit(program.getSourceFile(MODELS), (_, text) => (code = text));
      models = await load(code);
    });

    it('accepts what is right, and refuses what is marked as wrong', () => {
      const diagnostics = [MODELS, TYPES].flatMap((file) =>
        program.getSemanticDiagnostics(program.getSourceFile(file)),
      );
      assert.equal(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})), '');
    });

    it('validates plain data by a subclass that has had no instance', async () => {
      const data = { name: 'Alice', email: 'x', password: '1', confirm: '2', home: {}, pets: [{ age: 31 }] };
      assert.deepEqual((await validate(models.Member, data)).errors, {
        email: ['Email must be at least 5 characters.', 'Email must be an email address, like name@example.com.'],
        'home.street': ['Street name must be filled in.'],
        'pets[0].age': ['Age must be from 0 to 30.'],
        password: ['Password must be in the format asked for.'],
        confirm: ['Confirm must be the same as Password.'],
      });
      assert.deepEqual((await validate(models.Member, { name: '' })).errors, { name: ['Name is required.'] });
    });

    it('keeps a subclass from changing its base', async () => {
      const { errors } = await validate(models.Person, { name: 'Alice', password: '1' });
      assert.deepEqual(errors, { name: ['Name must be 3 characters or fewer.'] });
    });

    it('needs no validator for an instance, and checks its getters', async () => {
      assert.deepEqual(Object.keys((await validate(undefined, new models.Pet({ age: 20 }))).errors), ['humanAge']);
    });

    it("runs the class's own validate on plain data", async () => {
      assert.deepEqual((await validate(models.Person, { name: 'bob' })).errors, { '': ['No Bobs.'] });
    });

    it('adds nothing to Symbol or Reflect', () => {
      assert.deepEqual([Object.keys(Symbol), Reflect.metadata], [[], undefined]);
    });
  });
}

import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { promisify } from 'node:util';
import ts from 'typescript';

const ROOT = new URL('../../', import.meta.url);

for (const page of ['validation', 'rules', 'messages', 'values']) {
  it(`the examples in docs/${page}.md run, and print what their comments say`, async () => {
    const blocks = [...readFileSync(new URL(`docs/${page}.md`, ROOT), 'utf8').matchAll(/```[jt]s\n(.*?)```/gs)];
    assert.ok(blocks.length);
    for (const [, code] of blocks) {
      const { outputText } = ts.transpileModule(code, { compilerOptions: { target: 'es2022', module: 'es2022' } });
      const args = ['--input-type=module', '--eval', outputText];
      const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: ROOT });
      const promised = [...code.matchAll(/^console\.log.* \/\/ (.*\n)/gm)].map(([, line]) => line);
      assert.equal(stdout, promised.join(''), code);
    }
  });
}

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { it } from 'node:test';
import ts from 'typescript';

it("the guide's control compiles strictly against the published types", () => {
  const [, example] = /```ts\n(.*?)```/s.exec(readFileSync('docs/own-control.md', 'utf8'));
  // A file inside the package can import it by its name.
  const file = resolve('duration-input.ts');
  const options = { strict: true, noImplicitOverride: true, module: ts.ModuleKind.NodeNext, types: [], noEmit: true };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (path) => (path === file ? example : readFile(path));
  const problems = ts.getPreEmitDiagnostics(ts.createProgram([file], options, host));
  assert.equal(ts.formatDiagnostics(problems, host), '');
});

// ESLint rules for the shape of src/. Unlike most such rules, they count imports of types too.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import ts from 'typescript';
import { whyForbidden } from './source-layout.js';

const SOURCE = resolve(import.meta.dirname, '../src');

const nameOf = (file) => relative(SOURCE, file).replaceAll(sep, '/');

/** The files that a text imports, each with the place of its specifier. */
function importsIn(text, file) {
  return ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => ({ target: resolve(dirname(file), fileName.replace(/\.js$/, '.ts')), pos }));
}

/** An editor keeps the linter running, so what is remembered of a file holds only until that file changes. */
const remembered = new Map();

function targetsOf(file) {
  if (!existsSync(file)) return [];
  const { mtimeMs } = statSync(file);
  if (remembered.get(file)?.mtimeMs !== mtimeMs) {
    const targets = importsIn(readFileSync(file, 'utf8'), file).map(({ target }) => target);
    remembered.set(file, { mtimeMs, targets });
  }
  return remembered.get(file).targets;
}

/** A chain of imports from one file to another, if there is one. `seen` holds the files that lead nowhere. */
function chainBetween(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of targetsOf(from)) {
    const rest = chainBetween(next, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

/** Makes a rule from a function that is given a file, and gives the function that says what is wrong with an import. */
function ruleOnImports(checkerFor) {
  return {
    create: ({ filename, sourceCode, report }) => ({
      Program() {
        const check = checkerFor(filename);
        for (const { target, pos } of importsIn(sourceCode.text, filename)) {
          const message = check(target);
          if (message) report({ loc: sourceCode.getLocFromIndex(pos), message });
        }
      },
    }),
  };
}

export const importRules = {
  rules: {
    layers: ruleOnImports((file) => (target) => whyForbidden(nameOf(file), nameOf(target))),
    'no-cycle': ruleOnImports((file) => {
      const seen = new Set();
      return (target) => {
        const chain = chainBetween(target, file, seen);
        return chain && `This import closes a cycle: ${[file, ...chain].map(nameOf).join(' → ')}.`;
      };
    }),
  },
};

// The loader's core shares over a hundred values with its chunks. As one array, they take less of the core than as
// named exports. So this rewrites both sides of rollup's CommonJS output, before it is minified.
import MagicString from 'magic-string';
import { nodesOfType } from './nodes-of-type.js';

const resultOf = (edited) => ({ code: edited.toString(), map: edited.generateMap({ hires: true }) });

/** Replaces the core's assignments to `exports`. `footerFor` is given a map from each name to its value's expression. */
export function exportAsArray(code, footerFor) {
  const edited = new MagicString(code);
  const values = new Map();
  for (const { 0: line, 1: name, 2: value, index } of code.matchAll(/^exports\.([\w$]+) = (.+);$/gm)) {
    values.set(name, value);
    edited.remove(index, index + line.length);
  }
  return resultOf(edited.append(`\n${footerFor(values)}`));
}

/** Has a chunk read the core's values by their places in `names`. Rollup lets no other variable share the core's name. */
export function importByIndex(code, ast, coreFile, names) {
  const coreVariable = new RegExp(`(\\S+) = require\\('[./]*${coreFile}'\\)`).exec(code)?.[1];
  const edited = new MagicString(code);
  for (const { object, property, end } of nodesOfType('MemberExpression', ast)) {
    if (object.type !== 'Identifier' || object.name !== coreVariable) continue;
    if (!names.includes(property.name)) throw new Error(`The loader's core has no export "${property.name}".`);
    edited.update(object.end, end, `[${names.indexOf(property.name)}]`);
  }
  return resultOf(edited);
}

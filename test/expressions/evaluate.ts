import { compile } from '../../src/expressions/compile.js';

function holds(value, [step, ...rest]) {
  if (step === undefined) return true;
  if (step === '*') return Array.isArray(value) && value.some((row) => holds(row, rest));
  return value != null && Object.hasOwn(value, step) && holds(value[step], rest);
}

/** Compiles for a form that has exactly the names of this model. */
export function compileFor(text, model = {}, row = '') {
  return compile(text, { row, has: (pattern) => holds(model, pattern.split('.')) });
}

export function evaluate(text, model = {}, row = '') {
  return compileFor(text, model, row).evaluate(model);
}

import type { Model } from '../../model/access.js';
import type { Declarations } from './declarations.js';
import type { Task } from './plan.js';

/** The warnings come from the author's logic alone, so no poster can make this grow. */
const said = new Set<string>();

/** Warns once of a name that neither the author nor the body has. It counts as blank, which may drop a field unseen. */
export function warnOfUnknownNames(tasks: readonly Task[], model: Model, declared: Declarations): void {
  if (!declared.describesForm) return;
  for (const { field, keyword, reads } of tasks) {
    for (const name of reads.map(({ steps }) => `${steps[0]}`)) {
      if (declared.has(name) || Object.hasOwn(model, name)) continue;
      const warning = `Lumeo: the ${keyword} of "${field.name}" reads "${name}", which is in neither the validator nor the defaults. Mend its spelling, or declare it.`;
      if (!said.has(warning)) console.warn(warning);
      said.add(warning);
    }
  }
}

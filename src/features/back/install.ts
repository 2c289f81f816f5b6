import { useInEveryForm } from '../../form/form-feature.js';
import { FormMemory } from './form-memory.js';
import { PageMemory } from './page-memory.js';

/** Brings rows and values back where they were when the browser loads a page afresh on Back. */
export function installBack(): void {
  let page: PageMemory | undefined;
  useInEveryForm('back', (scope) => scope.owner && new FormMemory(scope, (page ??= new PageMemory())));
}

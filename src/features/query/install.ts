import { formElementOf, useInEveryForm } from '../../form/form-feature.js';
import { QueryLink } from './query-link.js';

/** Makes `from-query` and `query-name` work on every form. */
export function installQuery(): void {
  useInEveryForm('query', (scope) => {
    const host = formElementOf(scope);
    return host && new QueryLink(scope, host);
  });
}

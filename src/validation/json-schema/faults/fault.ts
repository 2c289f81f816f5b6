import type { Params } from '../../../messages/catalogue.js';
import type { Finding } from '../../../messages/finding.js';
import { catalogueFinding, type CatalogueKey } from '../catalogue-finding.js';
import type { Schema } from '../schema.js';
import type { Visit } from './visit.js';

/** A keyword that a value does not meet. */
export interface Failure {
  visit: Visit;
  keyword: string;
}

/** A failure in the catalogue's words, at the path where a person can mend it. */
export interface Fault extends Failure, Finding {
  /** For `required`, the property that is missing. */
  missingKey?: string;
}

/** What explaining a failure needs. The first two are as for `findingsFor`. */
export interface Explainer {
  allowsExtra(path: string): boolean;
  chosenAt?(path: string): readonly Schema[] | undefined;
  faultsAt(visit: Visit): Fault[];
}

export function faultOf(failure: Failure, key: CatalogueKey, params?: Params, path = failure.visit.path): Fault {
  return { ...failure, ...catalogueFinding(path, key, params) };
}

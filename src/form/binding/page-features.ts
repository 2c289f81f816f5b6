import type { Feature } from '../../controller/feature.js';
import { pageWide } from '../../model/page-wide.js';

interface PageFeatures {
  /** By name, the function that makes a feature for one form's scope. It gives nothing if that form has no use for it. */
  factories: Map<string, (scope: never) => Feature | undefined>;
  /** Called when a feature is added, so that the forms that exist already get it too. */
  listeners: Set<() => void>;
}

/** The features that every form on the page gets, whichever bundle they came from. `useInEveryForm` adds to them. */
export const pageFeatures: PageFeatures = pageWide('features', { factories: new Map(), listeners: new Set() });

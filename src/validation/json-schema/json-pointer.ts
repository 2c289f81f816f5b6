/** Undoes the escapes in one step of a JSON Pointer that is written as a URL fragment. */
export function decodeStep(step: string): string {
  try {
    step = decodeURIComponent(step);
  } catch {
    // A name such as "100%" was written without escapes.
  }
  return step.replace(/~1/g, '/').replace(/~0/g, '~');
}

/** `#/properties/name` gives `['properties', 'name']`. */
export const parsePointer = (pointer: string): string[] => pointer.split('/').slice(1).map(decodeStep);

export const joinPointer = (pointer: string, step: string): string =>
  `${pointer}/${step.replace(/~/g, '~0').replace(/\//g, '~1').replace(/%/g, '%25')}`;

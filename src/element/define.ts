import { VERSION } from './version.js';

type Versioned = CustomElementConstructor & { lumeoVersion?: string; lumeoTag?: string };

let hasWarned = false;

/** Registers an element, unless there is no DOM or another copy of the library has been first. */
export function define(tag: string, element: Versioned): void {
  if (!globalThis.document) return;
  const first: Versioned | undefined = customElements.get(tag);
  element.lumeoVersion = VERSION;
  // A subclass inherits this, whatever its own tag.
  element.lumeoTag = tag;
  if (!first) customElements.define(tag, element);
  else if (first.lumeoVersion !== VERSION && !hasWarned) {
    hasWarned = true;
    console.warn(
      `Lumeo ${VERSION}: <${tag}> stays as ${first.lumeoVersion ?? 'another script'} defined it. Load one version.`,
    );
  }
}

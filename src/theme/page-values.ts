// Reads the page's own CSS variables, such as `--primary` and `--radius`, as the defaults of our tokens.
import { unsafeCSS, type CSSResult } from '@lit/reactive-element';

const definitions: PropertyDefinition[] = [];

function register(view: typeof globalThis, definition: PropertyDefinition): void {
  try {
    view.CSS.registerProperty(definition);
  } catch {
    // There is no DOM, or it is registered already, as by another copy of the library.
  }
}

/** A property is registered for one document, so a form that is moved into another needs them all again. */
export function registerCopiesIn(view: typeof globalThis): void {
  for (const definition of definitions) register(view, definition);
}

/**
 * Registers `copy` as a typed custom property, and gives the declaration that fills it from the page's `--NAME`.
 * If the page has no such variable, or one of another type such as `0 84% 60%`, the copy takes `initialValue`.
 * A plain `var()` fallback would cover only the first case.
 */
export function typedCopy(copy: string, name: string, syntax: string, initialValue: string): string {
  const definition = { name: copy, syntax, initialValue, inherits: false };
  definitions.push(definition);
  register(globalThis, definition);
  return `${copy}:var(--${name});`;
}

/**
 * Declares `--_NAME` for each colour: `--lumeo-NAME`, else the page's `--NAME`, else the default for the colour scheme.
 * Put the result inside a `:host` rule.
 */
export function colours(defaults: Record<string, [light: string, dark: string]>): CSSResult {
  const declarations = Object.entries(defaults).map(([name, [light, dark]]) => {
    const lightCopy = `--_lumeo-${name}-l`;
    const darkCopy = `--_lumeo-${name}-d`;
    return (
      typedCopy(lightCopy, name, '<color>', light) +
      typedCopy(darkCopy, name, '<color>', dark) +
      `--_${name}:var(--lumeo-${name},light-dark(var(${lightCopy}),var(${darkCopy})));`
    );
  });
  return unsafeCSS(declarations.join(''));
}

// Angular checks a binding only against a directive's input, so each tag gets a directive that declares its properties.
// They are declarations only. No input exists at run time, and so a binding goes straight to the element.
import { comment, importElements } from './declarations.js';

const ACCESSOR = "import { LumeoValueAccessor } from '../modules/angular/directive.js';";

function inputsOf({ properties }) {
  return properties.flatMap((property) => {
    // An attribute without a value reaches the checker as ''.
    const input = { ...property, type: `${property.type}${property.text === 'boolean' ? " | ''" : ''} | undefined` };
    return property.name === 'readOnly' ? [input, { ...input, name: 'readonly' }] : [input];
  });
}

function directive(element) {
  const name = `ɵ${element.name}`;
  const inputs = inputsOf(element);
  const aliases = inputs.map((input) => `'${input.name}': { alias: '${input.name}'; required: false }`).join(';\n');
  return `${comment(element.description)}export declare class ${name} {
${inputs.map((input) => `${comment(input.description)}'${input.name}': ${input.type};`).join('\n')}
static ɵfac: core.ɵɵFactoryDeclaration<${name}, never>;
static ɵdir: core.ɵɵDirectiveDeclaration<${name}, '${element.tag}', never, {${aliases}}, {}, never, never, true, never>;
}`;
}

export function angularTypes(elements) {
  return `import * as core from '@angular/core';
${ACCESSOR}
${importElements(elements)}
export { LumeoValueAccessor };
${elements.map(directive).join('\n')}
/** Add this to a component's \`imports\`: it binds the controls to Angular's forms, and types every element. */
export declare const LumeoDirectives: readonly [
typeof LumeoValueAccessor,
${elements.map(({ name }) => `typeof ɵ${name},`).join('\n')}
];
`;
}

export function angularModule(elements) {
  return `${ACCESSOR}
import { Inert } from '../modules/angular/inert.js';
export { LumeoValueAccessor, ${elements.map(({ name }) => `Inert as ɵ${name}`).join(', ')} };
export const LumeoDirectives = [LumeoValueAccessor];
`;
}

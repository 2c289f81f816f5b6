// Angular checks a binding only against a directive's input, so each tag gets a directive that declares its properties.
// They are declarations only. No input exists at run time, and so a binding goes straight to the element.
import { comment, importElements } from './declarations.js';

/** The directives that exist at run time. An app's compiler imports each by name, so each must be exported. */
const WORKING = ['LumeoValueAccessor', 'ɵGroupLink', 'ɵNativeLink', 'ɵFormRoot', 'ɵOptionValue'];
const IMPORTS = `import { LumeoValueAccessor } from '../modules/integrations/angular/directive.js';
import { GroupLink as ɵGroupLink } from '../modules/integrations/angular/group-link.js';
import { NativeLink as ɵNativeLink } from '../modules/integrations/angular/native-link.js';
import { FormRoot as ɵFormRoot } from '../modules/integrations/angular/form-root.js';
import { OptionValue as ɵOptionValue } from '../modules/integrations/angular/option-value.js';`;

/** Angular's checker takes `[formField]` to bind its field's rules to the inputs of these names, though none exists. */
const FROM_SIGNAL_FIELD = { pattern: ' | readonly RegExp[]', min: ' | number', max: ' | number' };

function inputsOf({ properties }) {
  return properties.flatMap((property) => {
    // An attribute without a value reaches the checker as ''.
    const alsoTaken = property.text === 'boolean' ? " | ''" : (FROM_SIGNAL_FIELD[property.name] ?? '');
    const input = { ...property, type: `${property.type}${alsoTaken} | undefined` };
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
${IMPORTS}
${importElements(elements)}
export { ${WORKING.join(', ')} };
${elements.map(directive).join('\n')}
/** Add this to a component's \`imports\`: it binds the controls to Angular's forms, and types every element. */
export declare const LumeoDirectives: readonly [
${WORKING.map((name) => `typeof ${name},`).join('\n')}
${elements.map(({ name }) => `typeof ɵ${name},`).join('\n')}
];
`;
}

export function angularModule(elements) {
  return `${IMPORTS}
import { Inert } from '../modules/integrations/angular/inert.js';
export { ${WORKING.join(', ')}, ${elements.map(({ name }) => `Inert as ɵ${name}`).join(', ')} };
export const LumeoDirectives = [${WORKING.join(', ')}];
`;
}

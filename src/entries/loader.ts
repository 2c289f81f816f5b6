// dist/lumeo-loader.js: the elements of an ordinary form, and the code that fetches all else when a page first has it.
import './loader/core-styles.js';
import { loneFields } from '../form/field/lone-fields.js';
import { isUsedInEveryForm, useInEveryForm } from '../form/form-feature.js';
import { defineCoreElements } from './loader/core-elements.js';
import { FormLoader } from './loader/form-loader.js';
import { watchRoot } from './loader/page-watcher.js';
import { loadPieces } from './loader/pieces.js';
import { afterAnyWholeBundle } from './loader/whole-bundle.js';

export { fieldContext, formContext } from '../element/context.js';
export { registerMessages } from '../messages/register-messages.js';
export { registerValidator } from '../validation/register-validator.js';

function start(): void {
  loneFields.scopeFor ??= (field) => {
    // So that a plain form in a shadow root is held too.
    watchRoot(field.getRootNode() as ParentNode);
    void loadPieces(['lone-fields']);
    return undefined;
  };
  defineCoreElements();
  // A second copy leaves the fetching to the first.
  if (isUsedInEveryForm('loader')) return;
  useInEveryForm('loader', (scope) => new FormLoader(scope));
  watchRoot(document);
}

if (globalThis.document) afterAnyWholeBundle(start);

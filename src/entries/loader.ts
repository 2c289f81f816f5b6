// dist/lumeo-loader.js: the elements of an ordinary form, and the code that fetches all else when a page first has it.
import { defineCoreElements } from './loader/core-elements.js';
import { watchRoot } from './loader/page-watcher.js';
import { afterAnyWholeBundle } from './loader/whole-bundle.js';

export { fieldContext, formContext } from '../element/context.js';
export { registerMessages } from '../messages/register-messages.js';
export { registerValidator } from '../validation/register-validator.js';

function start(): void {
  defineCoreElements();
  watchRoot(document);
}

if (globalThis.document) afterAnyWholeBundle(start);

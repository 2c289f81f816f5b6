// Makes every <lumeo-form> read ASP.NET's data-val markup, in place of jQuery's unobtrusive validation.
import { useDialect } from '../form/binding/dialect.js';
import { FormScope } from '../form/binding/form-scope.js';
import type { LumeoForm } from '../form/form.js';
import { findSlots, showInSlots } from '../integrations/aspnet/message-slots.js';
import { checkRules, optionsOf } from '../integrations/aspnet/rules.js';

useDialect({ scanned: findSlots, options: optionsOf, check: checkRules, show: showInSlots });

// The elements may have been loaded first.
globalThis.document
  ?.querySelectorAll<LumeoForm>('lumeo-form')
  .forEach(({ controller }) => FormScope.of(controller)?.invalidate());

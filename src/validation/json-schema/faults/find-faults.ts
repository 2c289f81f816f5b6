// Runs the validator, and hands each of its errors to the code that can explain that keyword.
import { wordFinding } from '../../../messages/finding.js';
import { sayForm } from '../../../messages/sections/form.js';
import { sayGenerated } from '../../../messages/sections/generated.js';
import { saySchema } from '../../../messages/sections/schemas.js';
import { parsePath } from '../../../model/path.js';
import type { CatalogueKey, Phrase } from '../catalogue-finding.js';
import { checkJson, TOO_MANY_STEPS } from '../check-value.js';
import { DEPTH_LIMIT } from '../schema-limits.js';
import { containsFault } from './contains-fault.js';
import { withoutEchoes } from './echoes.js';
import { faultOf, type Explainer, type Failure, type Fault } from './fault.js';
import { notFaults } from './not-faults.js';
import { formatFault, patternFault } from './text-faults.js';
import { noMatchFaults, severalMatchesFaults } from './union-faults.js';
import { choiceFault, missingFaults, typeFault } from './value-faults.js';
import { enter, locate, type Visit } from './visit.js';

/** An error of one of these only says that a schema inside it failed. That schema has an error of its own. */
const WRAPPER_KEYWORD = /^(if|allOf|items|properties|prefixItems|(pattern|additional)Properties|unevaluated\w+)$/;

const MESSAGE_OF_LIMIT: Record<string, CatalogueKey | undefined> = {
  minLength: 'minLength',
  maxLength: 'maxLength',
  minItems: 'minItems',
  maxItems: 'maxItems',
  minProperties: 'minAnswers',
  maxProperties: 'maxAnswers',
  minimum: 'min',
  maximum: 'max',
  exclusiveMinimum: 'greaterThan',
  exclusiveMaximum: 'lessThan',
  multipleOf: 'step',
  uniqueItems: 'repeatedItem',
};

const notChecked: Phrase = ({ locale }) => `${sayForm('formNotChecked', locale)} ${TOO_MANY_STEPS}`;
const thisForm: Phrase = ({ locale }) => saySchema('thisForm', locale);

/** The validator names the property only in the text of the error. */
const keyNamedIn = (errorText: string): string => /"(.*)"/s.exec(errorText)![1];

/** A library's `Date` is described as text, but is checked as the `Date` that it has been converted to. */
const isWantedDate = ({ schema, value }: Visit): boolean =>
  !!schema['x-date-object'] && value instanceof Date && !!value.toJSON();

function limitFault(failure: Failure): Fault {
  const { visit, keyword } = failure;
  const limit = visit.schema[keyword];
  // Each message has its own name for the limit.
  const params = { count: limit, min: limit, max: limit, step: limit };
  const isWholeForm = !visit.path && keyword.endsWith('Properties');
  return faultOf(
    failure,
    MESSAGE_OF_LIMIT[keyword] ?? 'ruledOut',
    isWholeForm ? { ...params, label: thisForm } : params,
  );
}

function nameFaults({ visit, keyword }: Failure, name: string, explainer: Explainer): Fault[] {
  const nameVisit = { ...enter(visit, keyword, visit.schema.propertyNames!, name), value: name };
  return explainer.faultsAt(nameVisit).map((fault) => {
    const rule: Phrase = ({ locale }) =>
      wordFinding(fault, { locale, labelOf: () => sayGenerated('entryKey', locale) });
    return faultOf(fault, 'nameRefused', { name, rule });
  });
}

function explain(failure: Failure & { errorText: string }, explainer: Explainer): Fault | Fault[] {
  const { visit, keyword, errorText } = failure;
  const { schema } = visit;
  switch (keyword) {
    case 'required':
      return missingFaults(visit, keyNamedIn(errorText));
    case 'propertyNames':
      return nameFaults(failure, keyNamedIn(errorText), explainer);
    case 'type':
      return isWantedDate(visit) ? [] : typeFault(failure, [schema.type!].flat());
    case 'const':
      return choiceFault(failure, [schema.const]);
    case 'enum':
      return choiceFault(failure, schema.enum!);
    case 'format':
      return formatFault(failure);
    case 'pattern':
      return patternFault(failure);
    case 'not':
      return notFaults(failure, explainer);
    case 'anyOf':
      return noMatchFaults(failure, explainer);
    case 'oneOf':
      return (errorText.includes('(0 matches)') ? noMatchFaults : severalMatchesFaults)(failure, explainer);
    case 'contains':
    case 'minContains':
    case 'maxContains':
      return containsFault(failure, explainer);
    default:
      return limitFault(failure);
  }
}

export function findFaults(start: Visit, explainer: Explainer): Fault[] {
  const { path } = start;
  const errors = checkJson(start.value, start.schema);
  // The visit has no schema, so that no message of the author's hides this one.
  if (!errors) return [{ visit: { schema: {}, value: null, path }, keyword: '', path, message: notChecked }];
  // Each level of unions checks all that is below it again, and no field is this deep.
  const isTooDeep = errors.length > 0 && parsePath(path).length > DEPTH_LIMIT;
  if (isTooDeep) return [faultOf({ visit: start, keyword: '' }, 'ruledOut')];

  const failures = errors.flatMap((error) => {
    const { keyword } = error;
    const visit = WRAPPER_KEYWORD.test(keyword) ? undefined : locate(start, error);
    return visit ? { visit, keyword, errorText: error.error } : [];
  });
  return withoutEchoes(failures).flatMap((failure) => explain(failure, explainer));
}

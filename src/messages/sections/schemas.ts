import { section } from '../catalogue.js';

/** What a JSON Schema's keywords say, besides what they share with forms and rules. */
export const schemaMessages = {
  thisForm: 'This form',
  yesOrNo: '{label} must be yes or no.',
  severalKinds: '{label} must be one of these kinds of value: {values}.',
  oneOfMany: '{label} must be one of the options, such as {values}.',
  likeExample: '{label} must be in the right format, like {example}.',
  dateLike: '{label} must be a real, complete date or time, like {example}.',
  fillInOne: 'Fill in {fields}.',
  fillInOnlyOne: 'Fill in only one of these: {fields}.',
  fitsSeveral: '{label} fits more than one of the options. Change it so that it fits only one.',
  notAllowed: '{label} is not allowed here. Remove it.',
  notThis: '{label} must not be {value}.',
  notContaining: '{label} must not contain “{text}”.',
  notTogether: '{fields} must not be filled in together. Leave one of them empty.',
  notCombined: 'The answers for {fields} do not go together. Change one of them.',
  ruledOut: '{label} has a value that is not allowed here. Enter a different one.',
  nameRefused: '“{name}” cannot be used as a name. {rule}',
  minAnswers: {
    one: '{label} must have at least {count} answer.',
    other: '{label} must have at least {count} answers.',
  },
  maxAnswers: {
    one: '{label} must have {count} answer or fewer.',
    other: '{label} must have {count} answers or fewer.',
  },
  mustInclude: '{label} must include {what}.',
  minLike: {
    one: '{label} must have at least {count} item like this: {what}.',
    other: '{label} must have at least {count} items like this: {what}.',
  },
  maxLike: {
    one: '{label} must have no more than {count} item like this: {what}.',
    other: '{label} must have no more than {count} items like this: {what}.',
  },
  minMeeting: {
    one: '{label} must have at least {count} item that meets this rule: {rule}',
    other: '{label} must have at least {count} items that meet this rule: {rule}',
  },
  tooManyAlike:
    '{label} must have no more than {count} of the same kind as item {position}. Change or remove that item.',
  repeatedItem: '{label} must not have the same item twice.',
};

export const saySchema = /* @__PURE__ */ section(schemaMessages);

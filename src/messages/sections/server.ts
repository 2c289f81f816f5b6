import { section } from '../catalogue.js';

/** What the server says about a submission that it cannot read. */
export const serverMessages = {
  bodyTooLarge: 'The form is past the body size limit of {limit} bytes. Use smaller files or less text.',
  tooManyEntries: 'The form is past the limit of {limit} entries.',
  tooManyErrors: 'The form is past the limit of {limit} errors, so not all of them are listed.',
  pathTooDeep: 'The form is past the path depth limit of {limit}.',
  indexTooHigh: 'The form is past the list index limit of {limit}.',
  nameTooLong: 'The form is past the name length limit of {limit} characters.',
  nameReserved: 'The form uses the name “__proto__”, which is reserved.',
  nameClash: 'The form uses the name “{name}” both for a value and for a group of values.',
  bodyCutOff: 'The form did not arrive whole. Send it again.',
  mediaTypeUnknown: 'The form was sent as “{type}”. Send it URL-encoded, as multipart form data or as JSON.',
  charsetUnknown: 'The form was sent in the unknown charset “{charset}”. Send it in UTF-8.',
  charsetBroken: 'The form is not {charset} text. Send it in UTF-8, or declare its charset.',
  jsonBroken: 'The form is not well-formed JSON.',
  jsonNotObject: 'The form must be a JSON object.',
  multipartBroken: 'The form is not well-formed multipart data: a boundary or the name of a part is missing.',
  wrongShape: '{label} was sent as the wrong kind of value.',
};

export type ServerMessage = keyof typeof serverMessages;

export const sayServer = /* @__PURE__ */ section(serverMessages);

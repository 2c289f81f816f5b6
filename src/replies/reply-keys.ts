// The words by which the parts of a server's reply are recognised. An "error object" describes one error, as
// `{ field: 'email', message: 'Taken' }` does. A "map" has names as its keys, as `{ email: ['Taken'] }` has.

/** Keys that hold an error object's message, best first. */
export const MESSAGE_KEYS = [/^detail$|(message|msg)$/i, /description$|^(reason|title|text)$/i, /^error$/i];

/** Keys that hold an error object's path, such as `field`, `propertyName`, `instancePath` or `loc`. */
export const PATH_KEY =
  /^((field|property|param|parameter|attribute|member)_?(s|names?|path)?|(instance|data)?path|pointer|loc(ation)?|key|target|name)$/i;

/** These hold a path only in an item of a list. Elsewhere `path` is the URL, and `name` is the error's class. */
export const AMBIGUOUS_PATH_KEY = /^(path|name|location)$/;

/** The start of a `location`, which says only where in the request a value was. */
export const REQUEST_PART = /^(body|query|path|params|headers?|cookies?)(\.|$)/;

/** Keys under which all text is an error message. */
export const ERRORS_KEY =
  /(errors?|violations|issues|details?|messages?|constraints|modelstate|^inner)$|^invalid|^validation/i;

/** Keys that stand for the whole form: the empty path, however it is spelt, and names such as `root` or `formError`. */
export const WHOLE_FORM_KEY = /^([$/#.]*|_error|_*(root|base|all|form|global|general|non_?field)_*(errors?)?)$/i;

/** Keys beside an error object's path that may hold its messages, as a list or as text. */
export const MORE_MESSAGES_KEY = /^(errors|messages|details|issue|msgs?|reasons?|descriptions?)$/i;

/** Keys under which an object is a map. */
export const MAP_KEY = /(errors|messages|state)$/i;

export const DETAILS_KEY = /details?$/i;

/** Keys with which `details` says what resource it is about. */
export const RESOURCE_ID_KEY = /^(name|kind|group|u?id)$/;

/** Keys that give a reply its structure and are no part of a path. */
export const WRAPPER_KEY = /^(children|properties|items|data|result|extensions)$/i;

/** Keys that repeat the input, or hold what only a developer can use. */
export const IGNORED_KEY = /^(values?|input|params|code|type|meta)$|stack|trace/i;

/** Those of them that are also common names of fields. */
export const FIELD_LIKE_KEY = /^(value|code|type)$/i;

/** Text with no space in it and only ASCII, such as an id, a date or an address. */
export const TOKEN = /^[!-~]*$/;

/** One word in camel or snake case. */
export const IDENTIFIER = /^\w*([a-z][A-Z]|_)\w*$/;

/** Text in the place of an error that says that there is none. */
export const NO_ERROR_TEXT = /^(\d*|ok|none|success|no_?errors?)$/i;

/** The start of a message that has been styled for a page, as in `<strong>Error:</strong> We are closed.` */
export const STYLED_TEXT = /^<(a|b|i|p|em|span|strong)[\s>]/i;

/** Markup, a code or the name of an HTTP status. Our own message tells a person more. */
export const TECHNICAL_TEXT =
  /^<[a-z!?/]|^([a-z]+_\w+|\d+|ok|none|success|bad (request|gateway)|unauthorized|forbidden|not found|too many requests|\w+ too large|unprocessable \w+|(internal )?server error|service unavailable)$/i;

/** Keys that hold a record's message, best first. */
export const WORDING = [/^detail$|(message|msg)$/i, /description$|^(reason|title|text)$/i, /^error$/i];

/** Keys that hold a record's path. */
export const LOCATOR =
  /^((field|property|param|parameter|attribute|member)_?(s|names?|path)?|(instance|data)?path|pointer|loc(ation)?|key|target|name)$/i;

/** The start of a `location`, which says only where in the request a value was. */
export const REQUEST_PART = /^(body|query|path|params|headers?|cookies?)(\.|$)/;

/** Keys with which details say which record, or which class of error, they are about. */
export const IDENTITY = /^(name|kind|group|u?id)$/;

/** One word in camel or snake case. */
export const IDENTIFIER = /^\w*([a-z][A-Z]|_)\w*$/;

/** Keys under which everything is a complaint. */
export const COMPLAINTS =
  /(errors?|violations|issues|details?|messages?|constraints|modelstate|^inner)$|^invalid|^validation/i;

/** Keys that give a reply its shape and are no part of a path. */
export const STRUCTURE = /^(children|properties|items|data|result|extensions)$/i;

/** Keys that hold the input again, or what only a developer can use. */
export const NOISE = /^(values?|input|params|code|type|meta)$|stack|trace/i;

/** What stands in the place of an error to say that there is none. */
export const ALL_CLEAR = /^(\d*|ok|none|success|no_?errors?)$/i;

/** Markup, a code or the name of a status: our own wording says more. */
export const JARGON =
  /^<|^([a-z]+_\w+|\d+|ok|none|success|bad (request|gateway)|unauthorized|forbidden|not found|too many requests|\w+ too large|unprocessable \w+|(internal )?server error|service unavailable)$/i;

import { format } from '@cfworker/json-schema';

type FormatCheck = (text: string) => boolean;

/** What a time input holds. */
const TIME_OF_DAY = /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?$/;
const BASE64 = /^[a-z\d+/]*={0,2}$/i;
const NON_ASCII = /[^\0-\x9f]/gu;

/** An international format is its plain one with more letters. The rules of IDNA are not checked. */
function international(plainFormat: string): FormatCheck {
  return (text) => format[plainFormat](text.replace(NON_ASCII, 'a'));
}

/** The formats that the validator lacks. */
export const EXTRA_FORMATS: Record<string, FormatCheck> = {
  'time-local': (text) => TIME_OF_DAY.test(text) || format.time(text),
  byte: (text) => text.length % 4 === 0 && BASE64.test(text),
  'idn-email': /* @__PURE__ */ international('email'),
  'idn-hostname': /* @__PURE__ */ international('hostname'),
  iri: /* @__PURE__ */ international('uri'),
  'iri-reference': /* @__PURE__ */ international('uri-reference'),
};

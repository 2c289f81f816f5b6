import { parsePhoneNumberFromString, validatePhoneNumberLength, type PhoneNumber } from 'libphonenumber-js/max/es6';
import metadata from 'libphonenumber-js/max/metadata';
import { plainDigits } from '../base/text/plain-digits.js';
import { callingCodeOf, type Country } from './countries.js';

export type PhoneFault = 'phoneTooShort' | 'phoneTooLong' | 'phoneNotReal' | 'phoneExtension' | 'phoneNeedsCountry';

export interface PhoneReading {
  /** The country that the chooser should show. */
  country: Country;
  /** The number, if the text is a real one and nothing more. */
  number?: PhoneNumber;
  fault?: PhoneFault;
  /** The text, if it starts with a calling code, split after that code. */
  international?: { callingCode: string; rest: string };
}

/** Longer text is not looked into. */
const LONGEST_TEXT = 200;

/** Leaves what libphonenumber reads. A number that is copied from a contact or a link comes with much else. */
function tidy(text: string): string {
  return plainDigits(text.normalize('NFKC'), '')
    .replace(/\p{Cf}/gu, '')
    .replace(/%20|[\s·•_]/g, ' ')
    .replace(/\p{Pd}/gu, '-')
    .replace(/%2b/i, '+')
    .trim()
    .replace(/^tel[:.]+[ /]*/i, '')
    .replace(/^\( *((?:\+|00) *\d+) *\)/, '$1 ')
    .replace(/^\(?\+ */, '+');
}

function parse(text: string, country: Country): PhoneNumber | undefined {
  // With `extract`, the library would pick a number out of the text and drop the rest.
  return parsePhoneNumberFromString(text, { defaultCountry: country || undefined, extract: false });
}

/** No calling code is the start of another, so the first that matches is the one. */
function splitCallingCode(text: string): PhoneReading['international'] {
  const digits = /^\+(\d{1,3})/.exec(text)?.[1] ?? '';
  const callingCode = [1, 2, 3]
    .map((length) => digits.slice(0, length))
    .find((code) => code in metadata.country_calling_codes || code in metadata.nonGeographic);
  return callingCode ? { callingCode, rest: text.slice(callingCode.length + 1) } : undefined;
}

/** Countries that share a calling code also share some numbers, such as +1 800. */
function isValidIn(number: PhoneNumber, country: Country): boolean {
  return Object.assign(parse(number.number, '')!, { country }).isValid();
}

/** The chosen country stays for as long as the number could be one of its own. */
function fittingCountry(callingCode: string, number: PhoneNumber | undefined, chosen: Country): Country {
  const sharesCode = callingCodeOf(chosen) === callingCode;
  if (number?.isValid()) return sharesCode && isValidIn(number, chosen) ? chosen : (number.country ?? '');
  return sharesCode ? chosen : (metadata.country_calling_codes[callingCode]?.[0] ?? '');
}

function faultOf(text: string, country: Country): PhoneFault {
  if (!country && !text.startsWith('+')) return 'phoneNeedsCountry';
  const length = validatePhoneNumberLength(text, { defaultCountry: country || undefined });
  if (length === 'TOO_SHORT' || /^\+?\d?$/.test(text)) return 'phoneTooShort';
  return length === 'TOO_LONG' ? 'phoneTooLong' : 'phoneNotReal';
}

/** Reads a number as it is dialled in the chosen country, or in international form. */
export function readPhone(typed: string, chosen: Country): PhoneReading {
  if (typed.length > LONGEST_TEXT) return { country: chosen, fault: 'phoneTooLong' };
  let text = tidy(typed);
  if (!text) return { country: chosen };
  // People write 00 for + everywhere, but where it starts a real number, as Australia's 0011 does, it is that.
  if (text.startsWith('00') && !parse(text, chosen)?.isValid()) text = text.replace(/^00 */, '+');

  const number = parse(text, chosen);
  const international = splitCallingCode(text);
  const isDialledAbroad = !!number && number.countryCallingCode !== callingCodeOf(chosen);
  const callingCode = international?.callingCode ?? (isDialledAbroad ? number.countryCallingCode : undefined);
  const country = callingCode ? fittingCountry(callingCode, number, chosen) : chosen;

  if (!number?.isValid()) return { country, international, fault: faultOf(text, chosen) };
  // E.164 has no place for an extension. In a link's parameters, the library may pass over one.
  const hasExtension = !!number.ext || /;(ext|isub)=/i.test(text);
  return hasExtension ? { country, international, fault: 'phoneExtension' } : { country, international, number };
}

/** A number as it is written beside its country: in national form, if that reads back as the same number. */
export function writePhone(number: PhoneNumber, country: Country): string {
  const national = number.formatNational();
  return readPhone(national, country).number?.number === number.number ? national : number.formatInternational();
}

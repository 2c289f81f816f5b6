// Each test gives the verdict of .NET's attribute of the same name, so that a page is never stricter than its server.
// None uses a global replace() to drop spaces or signs: on a value of megabytes that takes twenty times its memory.

const PHONE_EXTENSION = /(ext\.?|x)\s*\p{Nd}+\s*$/iu;
const DIGIT = /\p{Nd}/u;
/** Anything but digits, white space, dots, brackets and hyphens. To .NET, U+0085 is white space too. */
const NOT_IN_PHONE_NUMBER = /[^\p{Nd}\s\x85.()-]/u;
const BASE64_WITH_WHITE_SPACE = /^[A-Za-z\d+/ \t\r\n]*(=[ \t\r\n]*){0,2}$/;
const SPACE_CODE = 32;
/** One entry of a list that has commas or spaces between its entries, without a leading dot. */
const EXTENSION = /[^\s,.][^\s,]*/g;

export function isEmailAddress(text: string): boolean {
  const at = text.indexOf('@');
  return at > 0 && at < text.length - 1 && at === text.lastIndexOf('@') && !/[\r\n]/.test(text);
}

export function isPhone(text: string): boolean {
  const number = text.split('+').join('').replace(PHONE_EXTENSION, '');
  return DIGIT.test(number) && !NOT_IN_PHONE_NUMBER.test(number);
}

export function isUrl(text: string): boolean {
  return /^(https?|ftp):\/\//i.test(text);
}

/** The Luhn checksum: from the right, every second digit is doubled, and the digits of the results are added up. */
export function isCreditCard(text: string): boolean {
  if (/[^\d -]/.test(text)) return false;
  let sum = 0;
  let isDoubled = false;
  for (let index = text.length - 1; index >= 0; index--) {
    const character = text[index];
    if (character === ' ' || character === '-') continue;
    const weighted = Number(character) * (isDoubled ? 2 : 1);
    sum += weighted > 9 ? weighted - 9 : weighted;
    isDoubled = !isDoubled;
  }
  return sum % 10 === 0;
}

export function isBase64(text: string): boolean {
  let lengthWithoutSpaces = 0;
  for (let index = 0; index < text.length; index++) {
    if (text.charCodeAt(index) > SPACE_CODE) lengthWithoutSpaces++;
  }
  return lengthWithoutSpaces % 4 === 0 && BASE64_WITH_WHITE_SPACE.test(text);
}

/** Turns `'png, .JPG'` or `['png', '.JPG']` into `['.png', '.jpg']`. */
export function toExtensions(list: string | readonly string[] = 'png,jpg,jpeg,gif'): string[] {
  const names = `${list}`.toLowerCase().match(EXTENSION) ?? [];
  return names.map((name) => `.${name}`);
}

/** Takes what `toExtensions` gives. */
export function hasExtension(fileName: string, extensions: readonly string[]): boolean {
  return extensions.some((extension) => fileName.toLowerCase().endsWith(extension));
}

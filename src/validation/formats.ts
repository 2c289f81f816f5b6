// Each test gives the verdict of .NET's attribute of the same name, so that a page is never stricter than its server.
// None calls replace() for every space or sign: on a value of megabytes that takes twenty times its memory.

export function isEmailAddress(text: string): boolean {
  const at = text.indexOf('@');
  return at > 0 && at < text.length - 1 && at === text.lastIndexOf('@') && !/[\r\n]/.test(text);
}

export function isPhone(text: string): boolean {
  const number = text
    .split('+')
    .join('')
    .replace(/(ext\.?|x)\s*\p{Nd}+\s*$/iu, '');
  return /\p{Nd}/u.test(number) && !/[^\p{Nd}\s\x85.()-]/u.test(number);
}

export function isUrl(text: string): boolean {
  return /^(https?|ftp):\/\//i.test(text);
}

export function isCreditCard(text: string): boolean {
  if (/[^\d -]/.test(text)) return false;
  let sum = 0;
  for (let at = text.length, place = 0; at--;) {
    const weighted = text[at] < '0' ? 0 : +text[at] * ((place++ % 2) + 1);
    sum += weighted > 9 ? weighted - 9 : weighted;
  }
  return sum % 10 === 0;
}

export function isBase64(text: string): boolean {
  let signs = 0;
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) > 32) signs++;
  return signs % 4 === 0 && /^[A-Za-z\d+/ \t\r\n]*(=[ \t\r\n]*){0,2}$/.test(text);
}

/** Turns `'png, .JPG'` or `['png', '.JPG']` into `['.png', '.jpg']`. */
export function toExtensions(list: string | readonly string[] = 'png,jpg,jpeg,gif'): string[] {
  return (`${list}`.toLowerCase().match(/[^\s,.][^\s,]*/g) ?? []).map((extension) => `.${extension}`);
}

/** Takes what `toExtensions` gives. */
export function hasExtension(fileName: string, extensions: readonly string[]): boolean {
  return extensions.some((extension) => fileName.toLowerCase().endsWith(extension));
}

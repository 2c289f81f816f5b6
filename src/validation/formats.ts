// Each test gives the verdict of .NET's attribute of the same name, so that a page is never stricter than its server.

export function isEmailAddress(text: string): boolean {
  const at = text.indexOf('@');
  return at > 0 && at < text.length - 1 && at === text.lastIndexOf('@') && !/[\r\n]/.test(text);
}

export function isPhone(text: string): boolean {
  const number = text.replaceAll('+', '').replace(/(ext\.?|x)\s*\p{Nd}+\s*$/iu, '');
  return /\p{Nd}/u.test(number) && !/[^\p{Nd}\s\x85.()-]/u.test(number);
}

export function isUrl(text: string): boolean {
  return /^(https?|ftp):\/\//i.test(text);
}

export function isCreditCard(text: string): boolean {
  const digits = text.replace(/[- ]/g, '');
  if (/\D/.test(digits)) return false;
  let sum = 0;
  for (let place = 0; place < digits.length; place++) {
    const weighted = +digits[digits.length - 1 - place] * ((place % 2) + 1);
    sum += weighted > 9 ? weighted - 9 : weighted;
  }
  return sum % 10 === 0;
}

export function isBase64(text: string): boolean {
  const packed = text.replace(/[ \t\r\n]/g, '');
  return packed.length % 4 === 0 && !/[^A-Za-z\d+/]/.test(packed.replace(/==?$/, ''));
}

/** Turns `'png, .JPG'` or `['png', '.JPG']` into `['.png', '.jpg']`. */
export function toExtensions(list: string | readonly string[] = 'png,jpg,jpeg,gif'): string[] {
  return (`${list}`.toLowerCase().match(/[^\s,.][^\s,]*/g) ?? []).map((extension) => `.${extension}`);
}

/** Takes what `toExtensions` gives. */
export function hasExtension(fileName: string, extensions: readonly string[]): boolean {
  return extensions.some((extension) => fileName.toLowerCase().endsWith(extension));
}

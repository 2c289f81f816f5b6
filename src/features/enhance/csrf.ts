/** The fields in which Rails, Laravel, Spring and ASP.NET look for their tokens, in any kind of request. */
const TOKEN_FIELDS = ['authenticity_token', '_token', '_csrf', '__RequestVerificationToken'];

const metaContent = (name: string): string | undefined =>
  document.querySelector<HTMLMetaElement>(`meta[name=${name}]`)?.content;

function cookie(name: string): string | undefined {
  try {
    return decodeURIComponent(new RegExp(`(?:^|; )${name}=([^;]*)`).exec(document.cookie)?.[1] ?? '');
  } catch {
    // The value is no valid encoding, or the page is in a sandbox that has no cookies.
    return undefined;
  }
}

/** The headers that carry the page's anti-forgery tokens. There are none if the entries hold a token already. */
export function csrfHeaders(entries: FormData, isPostedAsForm: boolean): [name: string, token: string][] {
  const tokens = Object.entries({
    'x-csrf-token': metaContent('csrf-token'),
    'x-csrftoken': cookie('csrftoken'),
    'x-xsrf-token': cookie('XSRF-TOKEN'),
  }).filter((header): header is [string, string] => /^[ -~]+$/.test(header[1] ?? ''));
  const isToken = ([name, value]: [string, FormDataEntryValue]): boolean =>
    // Django reads its field only from a POST, and never from JSON.
    name === 'csrfmiddlewaretoken'
      ? isPostedAsForm
      : [...TOKEN_FIELDS, metaContent('csrf-param')].includes(name) || tokens.some(([, token]) => token === value);
  return [...entries].some((entry) => entry[1] && isToken(entry)) ? [] : tokens;
}

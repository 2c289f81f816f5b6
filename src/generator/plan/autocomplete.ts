/** Each `autocomplete` token, with the names that suggest it. They are matched in lower case. */
const NAMES_OF_TOKEN = Object.entries({
  'given-name': /^(first|given)name$/,
  'family-name': /^(last|family|sur)name$/,
  name: /^fullname$/,
  username: /^username$/,
  'new-password': /^(new|confirm|repeat)password$|^passwordconfirm/,
  'current-password': /^(current|old)password$/,
  organization: /^(company|organi[sz]ation)$/,
  'street-address': /^street(address)?$/,
  'address-level2': /^(city|town)$/,
  'postal-code': /^(post(al)?code|zip(code)?)$/,
  'country-name': /^country$/,
  bday: /^(birth(day|date)|dateofbirth)$/,
  'cc-number': /^(creditcard|cardnumber)$/,
  email: /^email(address)?$/,
  tel: /^(tel|(tele)?phone(number)?|mobile)$/,
  url: /^(url|website)$/,
});

function tokenFor(name: string | undefined): string | undefined {
  const lowerCase = `${name ?? ''}`.toLowerCase();
  const [token] = NAMES_OF_TOKEN.find(([, names]) => names.test(lowerCase)) ?? [];
  return token;
}

/** Guesses a field's `autocomplete` token from its key, or else from its data type or its kind of control. */
export function guessAutocomplete(key: string, dataType: string | undefined, kind: string): string | undefined {
  return tokenFor(key.replace(/[-_]/g, '')) ?? tokenFor(dataType) ?? tokenFor(kind);
}

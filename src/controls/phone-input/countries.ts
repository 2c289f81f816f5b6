import { getCountries, getCountryCallingCode, isSupportedCountry, type CountryCode } from 'libphonenumber-js/max/es6';
import { intlLocales } from '../../messages/language-tag.js';

/** A region that has a numbering plan, or `''` for none, where a number must bring its own calling code. */
export type Country = CountryCode | '';

export function toCountry(text: string | undefined): Country {
  const code = text?.trim().toUpperCase() ?? '';
  return /^[A-Z]{2}$/.test(code) && isSupportedCountry(code) ? code : '';
}

/** Every input asks, and nearly always about the same language. */
let latestRegion: { locale: string; country: Country } | undefined;

/** The language's own region, or else its most likely one: Germany for `de`. */
export function countryOfLanguage(locale: string): Country {
  if (latestRegion?.locale !== locale) {
    latestRegion = { locale, country: toCountry(new Intl.Locale(locale).maximize().region) };
  }
  return latestRegion.country;
}

export function callingCodeOf(country: Country): string {
  return country && getCountryCallingCode(country);
}

let latestNames: { locale: string; names: Intl.DisplayNames } | undefined;

export function nameOf(country: CountryCode, locale: string): string {
  if (latestNames?.locale !== locale)
    latestNames = { locale, names: new Intl.DisplayNames(intlLocales(locale), { type: 'region' }) };
  return latestNames.names.of(country) ?? country;
}

let latestOrder: { locale: string; countries: CountryCode[] } | undefined;

/** All the countries, in the language's order of their names. */
export function sortedCountries(locale: string): CountryCode[] {
  if (latestOrder?.locale !== locale) {
    const { compare } = new Intl.Collator(intlLocales(locale));
    const named = getCountries().map((country) => ({ country, name: nameOf(country, locale) }));
    latestOrder = { locale, countries: named.sort((a, b) => compare(a.name, b.name)).map(({ country }) => country) };
  }
  return latestOrder.countries;
}

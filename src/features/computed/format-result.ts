import { reportMistake } from '../../element/mistakes.js';
import { toNumber } from '../../expressions/values.js';
import { fillTemplate } from '../../messages/catalogue.js';
import { isBlank } from '../../model/compare.js';
import { intlLocales } from '../../messages/language-tag.js';

interface NumberSettings extends Element {
  currency?: string;
  percent?: boolean;
  fractionDigits?: number;
}

const ISO_DAY = /^\d{4}-\d\d-\d\d$/;

/** Making a formatter takes far longer than using it, and a list's rows all want the same one. */
const formatters = new Map<string, Intl.NumberFormat>();

function formatterFor({ currency, percent, fractionDigits }: NumberSettings, locale: string): Intl.NumberFormat {
  const key = [locale, currency, percent, fractionDigits].join();
  const styleWithoutCurrency = percent ? 'percent' : 'decimal';
  const formatter =
    formatters.get(key) ??
    new Intl.NumberFormat(intlLocales(locale), {
      style: currency ? 'currency' : styleWithoutCurrency,
      currency: currency || undefined,
      minimumFractionDigits: fractionDigits ?? undefined,
      // By itself, Intl would show 7.5% as 8%.
      maximumFractionDigits: fractionDigits ?? (currency ? undefined : 20),
    });
  formatters.set(key, formatter);
  return formatter;
}

/** How a result reads in a language. Text stays as it is, unless it is a date or the settings ask for a number. */
export function formatResult(result: unknown, settings: NumberSettings, locale: string): string {
  const wantsNumber = settings.currency || settings.percent || settings.fractionDigits != null;
  const number = toNumber(result);
  if (wantsNumber && !isBlank(result) && isFinite(number)) {
    try {
      return formatterFor(settings, locale).format(number);
    } catch {
      reportMistake(settings, 'currency takes a code such as "EUR", and fraction-digits a number from 0 to 20.');
    }
  }
  const day = typeof result === 'string' && ISO_DAY.test(result) && new Date(result);
  // JavaScript takes 30 February for a day in March.
  const isDay = day && day.toJSON()?.startsWith(result);
  return fillTemplate('{value}', locale, { value: isDay ? day : result });
}

/** Whether a format writes this time as 12 with the language's own word for AM, where people use a 24-hour clock. */
export function mayBeNoon(format, time, locale) {
  const { hourCycle } = format.resolvedOptions();
  const isOwnClock = new Intl.DateTimeFormat(locale, { hour: 'numeric' }).resolvedOptions().hourCycle === 'h12';
  if (isOwnClock || hourCycle !== 'h12' || new Date(time).getUTCHours() !== 0) return false;
  const periodAt = (when) => format.formatToParts(when).find(({ type }) => type === 'dayPeriod')?.value;
  const period = periodAt(time);
  return period === periodAt(Date.UTC(2000, 0, 1, 11)) && !/^a\W*m\W*$/i.test(period);
}

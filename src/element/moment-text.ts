// A `Date` or an ISO timestamp, as the controls for days and times take it.

const TIMESTAMP = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d/;
/** What `<input type="datetime-local">` takes as it is. */
const LOCAL_TIMESTAMP = /^.{16}(:\d\d(\.\d{1,3})?)?$/;

/** `YYYY-MM-DDThh:mm:ss` on the person's own clock, or `''` for an invalid date. */
function localText(date: Date): string {
  const shifted = new Date(+date - date.getTimezoneOffset() * 60_000);
  return shifted.toJSON()?.slice(0, 19) ?? '';
}

/** The day in UTC, as with a native input's `valueAsDate`, or `''` for an invalid date. */
export function dayOf(date: Date): string {
  return date.toJSON()?.slice(0, 10) ?? '';
}

/** The text for an input that shows a day or a time, or nothing if the value needs no converting for it. */
export function momentText(value: unknown, input: Element & { type?: string }): string | undefined {
  const { type } = input;
  const isDate = value instanceof Date;
  if (!isDate && !(typeof value === 'string' && TIMESTAMP.test(value))) return undefined;
  if (type === 'date' || type === 'month') return (isDate ? dayOf(value) : value).slice(0, type === 'date' ? 10 : 7);
  const needsLocalTime = type === 'time' || (type === 'datetime-local' && (isDate || !LOCAL_TIMESTAMP.test(value)));
  if (!needsLocalTime) return undefined;
  // Unless the step allows them, seconds would make the input invalid.
  const step = input.getAttribute('step');
  const showsSeconds = step === 'any' || Number(step) % 60 > 0;
  return localText(new Date(value)).slice(type === 'time' ? 11 : 0, showsSeconds ? 19 : 16);
}

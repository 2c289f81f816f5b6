/**
 * An option's text as a value of the type that the model used, as `typeof` names it. Text that would not survive the
 * trip, such as `007` among numbers, stays text.
 */
export function toTypedValue(text: string, type: string | undefined): unknown {
  if (type === 'number' && `${Number(text)}` === text) return Number(text);
  if (type === 'boolean' && (text === 'true' || text === 'false')) return text === 'true';
  return text;
}

/** The entries of an `accept` attribute. As in HTML, one that is neither an extension nor a media type is ignored. */
export function acceptedTypes(accept: string): string[] {
  return accept.toLowerCase().match(/(?<![^\s,])(\.|[\w*-]+\/)[^\s,;]+/g) ?? [];
}

export function isAccepted({ name, type }: File, types: string[]): boolean {
  const fittingMediaTypes = [type, type.replace(/\/.*/, '/*'), '*/*'];
  const matches = (wanted: string): boolean =>
    wanted.startsWith('.') ? name.toLowerCase().endsWith(wanted) : fittingMediaTypes.includes(wanted);
  return !types.length || types.some(matches);
}

/** A type as people know it: `PDF` for `.pdf` and `application/pdf`, `image` for `image/*`. */
export function nameOfType(type: string): string {
  return type.endsWith('/*') ? type.slice(0, -2) : type.replace(/^\.|.*\/|\+.*/g, '').toUpperCase();
}

/** The bytes in `2000`, `500 kB` or `2 MiB`. Anything else gives `NaN`. */
export function readSize(text: string): number {
  const [, amount, prefix, binary] = /^([\d.]+) ?(?:([kmg])(i)?)?b?$/.exec(text.trim().toLowerCase()) ?? [];
  const power = prefix ? 'kmg'.indexOf(prefix) + 1 : 0;
  return Number(amount) * (binary ? 1024 : 1000) ** power;
}

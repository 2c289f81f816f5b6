import { extensionsOfType } from './media-types.js';

/** The entries of an `accept` attribute. As in HTML, one that is neither an extension nor a media type is ignored. */
export function acceptedTypes(accept: string): string[] {
  return accept.toLowerCase().match(/(?<![^\s,])(\.|[\w*-]+\/)[^\s,;]+/g) ?? [];
}

/** The name counts too, as the type that a browser gives a file depends on the programs that are installed. */
export function isAccepted({ name, type }: File, types: string[]): boolean {
  const fittingMediaTypes = [type, type.replace(/\/.*/, '/*'), '*/*'];
  const hasExtension = (extension: string): boolean => name.toLowerCase().endsWith(extension);
  const matches = (wanted: string): boolean =>
    wanted.startsWith('.')
      ? hasExtension(wanted)
      : fittingMediaTypes.includes(wanted) || extensionsOfType(wanted).some(hasExtension);
  return !types.length || types.some(matches);
}

/** The `accept` for the system's picker, which would hide the files of a media type that it does not know. */
export function acceptForPicker(accept: string): string {
  const types = acceptedTypes(accept);
  // Beside `image/*`, an extension would keep a phone from offering its camera.
  const exactTypes = types.filter((type) => !/^(image|audio|video)\//.test(type) && !type.endsWith('/*'));
  const extensions = exactTypes.flatMap(extensionsOfType).filter((extension) => !types.includes(extension));
  return [accept, ...new Set(extensions)].join(',');
}

/** A type as people know it: `PDF` for `.pdf` and `application/pdf`, `DOCX` for Word's type, `image` for `image/*`. */
export function nameOfType(type: string): string {
  if (type.endsWith('/*')) return type.slice(0, -2);
  const [known = type] = extensionsOfType(type);
  return known.replace(/^\.|.*\/(x-|vnd\.)?|\+.*/g, '').toUpperCase();
}

/** The bytes in `2000`, `500 kB` or `2 MiB`. Anything else gives `NaN`. */
export function readSize(text: string): number {
  const [, amount, prefix, binary] = /^([\d.]+) ?(?:([kmg])(i)?)?b?$/.exec(text.trim().toLowerCase()) ?? [];
  const power = prefix ? 'kmg'.indexOf(prefix) + 1 : 0;
  return Number(amount) * (binary ? 1024 : 1000) ** power;
}

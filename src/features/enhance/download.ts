import { create } from '../../element/create.js';

/** A browser may first ask where to save, and reads the address only then. */
const KEEP_MS = 60_000;

const dispositionOf = (headers: Headers): string => headers.get('content-disposition') ?? '';

export function isAttachment(headers: Headers): boolean {
  return /^\s*attachment\s*(;|$)/i.test(dispositionOf(headers));
}

/** By RFC 6266, in which an encoded name goes before a plain one. The browser makes it safe for the disk. */
function fileNameOf({ headers, url }: Response): string {
  const disposition = dispositionOf(headers);
  const encoded = /;\s*filename\*\s*=\s*utf-8'[^']*'([^;\s]+)/i.exec(disposition)?.[1];
  const [, quoted, bare] = /;\s*filename\s*=\s*(?:"((?:\\.|[^"\\])*)"|([^;]*))/i.exec(disposition) ?? [];
  const plain = quoted?.replace(/\\(.)/g, '$1') ?? bare?.trim();
  try {
    // A header is read byte by byte, and many servers put UTF-8 in it.
    return decodeURIComponent(encoded ?? (plain ? escape(plain) : new URL(url).pathname.split('/').pop()!));
  } catch {
    return plain ?? '';
  }
}

/** Saves a reply as a file, as the browser would have. The response stays readable. */
export async function saveAttachment(response: Response): Promise<void> {
  // Under its own type, a page among the files could be opened as one of this origin's.
  const file = new Blob([await response.clone().blob()], { type: 'application/octet-stream' });
  const href = URL.createObjectURL(file);
  create('a', { href, download: fileNameOf(response) }).click();
  setTimeout(URL.revokeObjectURL.bind(URL, href), KEEP_MS);
}

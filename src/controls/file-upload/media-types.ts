// A browser takes a file's type from the system. Windows calls a CSV file an Excel file, gives a DOCX file no type
// unless Word is installed, and has a name of its own for ZIP. So common types are known here by their extensions too.

const OFFICE = 'application/vnd.openxmlformats-officedocument.';
const OPEN_DOCUMENT = 'application/vnd.oasis.opendocument.';

/** For each kind of file, its extensions and then the types that it goes by. Messages use the first extension. */
const KINDS = [
  '.csv text/csv application/csv',
  '.tsv text/tab-separated-values',
  '.txt text/plain',
  '.md .markdown text/markdown',
  '.ics text/calendar',
  '.vcf text/vcard',
  '.xml text/xml application/xml',
  '.yaml .yml application/yaml text/yaml',
  '.js .mjs text/javascript application/javascript',
  '.json application/json',
  '.geojson application/geo+json',
  '.gpx application/gpx+xml',
  '.kml application/vnd.google-earth.kml+xml',
  '.pdf application/pdf',
  '.rtf application/rtf text/rtf',
  '.epub application/epub+zip',
  '.eml message/rfc822',
  '.msg application/vnd.ms-outlook',
  '.doc application/msword',
  '.xls application/vnd.ms-excel',
  '.xlsm application/vnd.ms-excel.sheet.macroenabled.12',
  '.ppt application/vnd.ms-powerpoint',
  `.docx ${OFFICE}wordprocessingml.document`,
  `.xlsx ${OFFICE}spreadsheetml.sheet`,
  `.pptx ${OFFICE}presentationml.presentation`,
  `.odt ${OPEN_DOCUMENT}text`,
  `.ods ${OPEN_DOCUMENT}spreadsheet`,
  `.odp ${OPEN_DOCUMENT}presentation`,
  '.zip application/zip application/x-zip-compressed',
  '.gz .tgz application/gzip application/x-gzip',
  '.tar application/x-tar',
  '.7z application/x-7z-compressed',
  '.rar application/vnd.rar application/x-rar-compressed',
  '.jpeg .jpg .jfif image/jpeg image/jpg',
  '.png image/png',
  '.gif image/gif',
  '.webp image/webp',
  '.avif image/avif',
  '.heic .heif image/heic',
  '.heif .heic image/heif',
  '.tiff .tif image/tiff',
  '.bmp image/bmp',
  '.svg image/svg+xml',
  '.ico image/vnd.microsoft.icon image/x-icon',
  '.mp3 audio/mpeg audio/mp3',
  '.m4a audio/mp4 audio/x-m4a',
  '.aac audio/aac',
  '.wav audio/wav audio/x-wav',
  '.flac audio/flac',
  '.ogg .oga .opus audio/ogg',
  '.mp4 .m4v video/mp4',
  '.mov video/quicktime',
  '.webm video/webm',
  '.mkv video/x-matroska video/matroska',
  '.avi video/x-msvideo',
  '.woff font/woff',
  '.woff2 font/woff2',
  '.ttf font/ttf',
  '.otf font/otf',
].map((kind) => kind.split(' '));

/** The extensions of a media type such as `text/csv`, or of a family such as `image/*`. One that is not known has none. */
export function extensionsOfType(type: string): string[] {
  const fits = (word: string): boolean => word.includes('/') && (word === type || word.replace(/\/.*/, '/*') === type);
  return KINDS.filter((words) => words.some(fits)).flatMap((words) => words.filter((word) => word.startsWith('.')));
}

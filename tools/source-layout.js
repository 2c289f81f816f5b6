// Which folder of src/ may import which. docs/architecture.md explains the layout, and the linter holds it by this file.

/** These have no DOM and no Lit, and run in Node. */
export const DOM_FREE = ['model', 'messages', 'expressions', 'validation', 'replies', 'controller', 'server'];

/** Each folder may import only those before it. */
const LAYERS = [
  ...DOM_FREE,
  'theme',
  'element',
  'controls',
  'form',
  'extend',
  'features',
  'generator',
  'integrations',
  'layout',
  'toast',
  'entries',
];

/** The same goes for the parts of these folders. The files that lie directly in `form/` come after its parts. */
const PARTS = {
  form: ['binding', 'feedback', 'submit', 'field'],
  generator: ['plan', 'view'],
};

/** In these folders, a part may import only a sibling that it is built on. Every control is built on `base`. */
const BUILT_ON = {
  controls: {
    'date-range-picker': ['date-picker'],
    'date-time-picker': ['date-picker', 'time-picker'],
    'password-input': ['input'],
    'phone-input': ['mask-input'],
  },
  features: {
    back: ['drafts'],
    computed: ['logic'],
    conditions: ['logic'],
    conventions: ['list'],
    enhance: ['replies', 'sending'],
    'inline-messages': ['replies'],
    replies: ['sending'],
    'url-check': ['validators'],
  },
  integrations: {},
};

/** These features reach a form only through `lumeo-forms/extend`, as anyone else's must. */
const ON_PUBLIC_SEAM = ['logic', 'conditions', 'computed', 'steps', 'review', 'drafts'];

function placeOf(file) {
  const [folder, part, ...rest] = file.split('/');
  return { folder, part: rest.length ? part : undefined };
}

function whyPartIsForbidden(folder, from, to) {
  if (from === to) return undefined;
  if (folder in PARTS) {
    const rank = (part) => (part ? PARTS[folder].indexOf(part) : Infinity);
    if (rank(to) > rank(from)) return `${folder}/${from}/ may import only the parts of ${folder}/ that come before it.`;
  }
  if (folder in BUILT_ON && to !== 'base' && !BUILT_ON[folder][from]?.includes(to)) {
    return `${folder}/${from}/ is not built on ${folder}/${to}/, and may not import it.`;
  }
  return undefined;
}

/** Says why one file may not import another, if it may not. Both are paths from src/. */
export function whyForbidden(importer, imported) {
  const [from, to] = [importer, imported].map(placeOf);
  const unknown = [from, to].find(({ folder }) => !LAYERS.includes(folder));
  if (unknown) return `${unknown.folder} has no place in tools/source-layout.js.`;
  if (from.folder === to.folder) return whyPartIsForbidden(from.folder, from.part, to.part);
  if (LAYERS.indexOf(to.folder) > LAYERS.indexOf(from.folder)) {
    return `${from.folder}/ may not import ${to.folder}/, which is built on it.`;
  }
  const isBehindSeam = ['controller', 'form', 'extend'].includes(to.folder) && imported !== 'extend/index.ts';
  if (from.folder === 'features' && ON_PUBLIC_SEAM.includes(from.part) && isBehindSeam) {
    return `features/${from.part}/ may reach a form only through extend/index.ts.`;
  }
  if (to.folder === 'server' && importer !== 'entries/server.ts') return 'Nothing for a page may import server/.';
  if (to.folder === 'controls' && ['form', 'extend', 'features'].includes(from.folder)) {
    return `${from.folder}/ works with any control, and may not import ours.`;
  }
  return undefined;
}

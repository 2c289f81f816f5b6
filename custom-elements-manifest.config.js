/** Every element has these. Some of ours only observe them. */
const GLOBAL_ATTRIBUTES = ['id', 'title', 'hidden', 'inputmode', 'enterkeyhint'];

const isPublic = ({ name, privacy = 'public' }) => privacy === 'public' && /^\w/.test(name ?? '');
/** The analyzer takes `this.inner.role = …` in a constructor for a field of the element. */
const isGuessed = ({ kind, privacy, description, attribute, readonly, type, default: initial }) =>
  kind === 'field' && !privacy && !description && !attribute && !readonly && (!type || initial !== undefined);
const published = (path) => path.replace(/^\/?src\/(.*)\.[jt]s$/, 'dist/modules/$1.js');

function rewritePaths(node) {
  for (const [key, value] of Object.entries(node)) {
    if (typeof value === 'string' && (key === 'path' || key === 'module')) node[key] = published(value);
    else if (value && typeof value === 'object') rewritePaths(value);
  }
}

/** Leaves the elements and their public members, under the paths that the package ships, in a stable order. */
const publicElementsOnly = {
  name: 'public-elements-only',
  packageLinkPhase({ customElementsManifest: manifest }) {
    for (const module of manifest.modules) {
      // An element for inner use has no `@tag`, and the analyzer then gives the name of the constant that holds it.
      module.declarations = module.declarations.filter(({ tagName }) => tagName?.startsWith('lumeo-'));
      module.exports = module.exports.filter(({ name }) => module.declarations.some((kept) => kept.name === name));
      for (const element of module.declarations) {
        element.members = element.members?.filter((member) => isPublic(member) && !member.static && !isGuessed(member));
        element.attributes &&= element.attributes.filter(({ name, type }) => type || !GLOBAL_ATTRIBUTES.includes(name));
        // The analyzer takes any `new Event(name)` for an event of that name.
        element.events &&= element.events.filter(({ description }) => description);
      }
    }
    manifest.modules = manifest.modules
      .filter(({ declarations }) => declarations.length)
      .sort((a, b) => (a.path < b.path ? -1 : 1));
    rewritePaths(manifest);
  },
};

/** Notes what a setter takes where that differs from what the getter gives, for the frameworks' template types. */
const setterTypes = {
  name: 'setter-types',
  analyzePhase({ ts, node, moduleDoc }) {
    if (!ts.isClassDeclaration(node)) return;
    const { members = [] } = moduleDoc.declarations.find(({ name }) => name === node.name?.getText()) ?? {};
    for (const setter of node.members.filter(ts.isSetAccessor)) {
      const member = members.find(({ name }) => name === setter.name.getText());
      const text = setter.parameters[0].type?.getText();
      if (member && text && text !== member.type?.text) member.setterType = { text };
    }
  },
};

export default {
  globs: ['src/**/*.ts'],
  litelement: true,
  packagejson: false,
  plugins: [setterTypes, publicElementsOnly],
};

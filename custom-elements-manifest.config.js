const isPublic = ({ name, privacy = 'public' }) => privacy === 'public' && /^\w/.test(name ?? '');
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
      module.declarations = module.declarations.filter(({ tagName }) => tagName);
      module.exports = module.exports.filter(({ name }) => module.declarations.some((kept) => kept.name === name));
      for (const element of module.declarations) {
        element.members = element.members?.filter((member) => isPublic(member) && !member.static);
      }
    }
    manifest.modules = manifest.modules
      .filter(({ declarations }) => declarations.length)
      .sort((a, b) => (a.path < b.path ? -1 : 1));
    rewritePaths(manifest);
  },
};

export default { globs: ['src/**/*.ts'], litelement: true, packagejson: false, plugins: [publicElementsOnly] };

// The rollup plugin that builds dist/lumeo-loader.js and dist/chunks/.
//
// Ordinary chunks import each other by URL. That would fetch a second core when a CMS renames the loader or adds `?ver=`
// to it, and a shared chunk that failed once could never be tried again. So each chunk here is rollup's CommonJS output
// inside a function, and a piece's file holds all the chunks that it needs. src/entries/loader/chunks.ts links them.
import { createHash } from 'node:crypto';
import { rmSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { joinChunks } from './join-chunks.js';
import { exportAsArray, importByIndex } from './link-by-index.js';

const ENTRY = resolve('build/entries/loader.js');
const RUNTIME = resolve('build/entries/loader/chunks.js');
const ENTRY_WITH_RUNTIME = '\0loader';
const CORE_FILE = 'lumeo-loader.js';

/** Stands for the folder's name until the code is final. It is as long as the hash, which keeps the source map right. */
const UNHASHED = 'UNHASHED';

/** One hash for the whole build spares the core a table of them, and a chunk suits only the core it was built with. */
function hashOf(chunks) {
  const hash = createHash('sha256');
  for (const code of chunks.map(({ code }) => code).sort()) hash.update(code);
  return hash.digest('hex').slice(0, UNHASHED.length);
}

/** Gives the core the function that `import()` became, and makes it an ES module with the entry's own exports. */
function coreFooter(values, sharedNames, publicNames) {
  return [
    `shared.push(${sharedNames.map((name) => values.get(name))});`,
    `function importPiece(name) { return ${values.get('loadFromChunks')}(name, 'chunks/${UNHASHED}/', shared); }`,
    `export { ${publicNames.map((name) => `${values.get(name)} as ${name}`)} };`,
  ].join('\n');
}

export const loaderChunks = {
  name: 'loader-chunks',

  // No source file calls the runtime, so it is exported to keep rollup from dropping it.
  options: (options) => ({ ...options, input: ENTRY_WITH_RUNTIME, preserveEntrySignatures: 'allow-extension' }),
  resolveId: (id) => (id === ENTRY_WITH_RUNTIME ? id : null),
  load: (id) =>
    id === ENTRY_WITH_RUNTIME
      ? `export { loadFromChunks } from ${JSON.stringify(RUNTIME)}; export * from ${JSON.stringify(ENTRY)};`
      : null,

  outputOptions: (options) => ({
    ...options,
    format: 'cjs',
    exports: 'named',
    esModule: false,
    strict: false,
    minifyInternalExports: true,
    entryFileNames: CORE_FILE,
    chunkFileNames: (chunk) => `chunks/${UNHASHED}/${chunk.name}.js`,
  }),

  // The core asks for its first pieces before it has run to its end, so the array must exist by then.
  banner: ({ isEntry }) => (isEntry ? 'const shared = [];' : 'export default function (require, exports) {'),
  footer: ({ isEntry }) => (isEntry ? '' : '}'),
  resolveImportMeta: (property) => `import.meta.${property}`,

  renderDynamicImport({ chunk, targetChunk }) {
    if (!targetChunk) return null;
    if (!chunk.isEntry) this.error(`${chunk.name} has an import(). Only the loader's core may have one.`);
    // Rollup writes the chunk's path between the two halves, where it becomes a comment.
    return { left: `importPiece('${basename(targetChunk.fileName, '.js')}' /*`, right: '*/)' };
  },

  renderChunk(code, { isEntry }, _options, { chunks }) {
    const sharedNames = chunks[CORE_FILE].exports;
    if (!isEntry) return importByIndex(code, this.parse(code), CORE_FILE, sharedNames);
    return exportAsArray(code, (values) => coreFooter(values, sharedNames, this.getModuleInfo(ENTRY).exports));
  },

  generateBundle({ dir }, bundle) {
    const core = bundle[CORE_FILE];
    const folder = `chunks/${hashOf(Object.values(bundle).filter(({ type }) => type === 'chunk'))}`;
    // A Set's loop also visits what is added on the way.
    const neededBy = (fileName) => {
      const needed = new Set([fileName]);
      for (const each of needed) for (const imported of bundle[each].imports) needed.add(imported);
      return [...needed].filter((each) => each !== CORE_FILE).map((each) => bundle[each]);
    };
    const pieces = [...new Set(core.dynamicImports)].map((fileName) => joinChunks(neededBy(fileName)));

    for (const fileName in bundle) if (fileName.startsWith('chunks/')) delete bundle[fileName];
    rmSync(resolve(dir, 'chunks'), { recursive: true, force: true });
    for (const { name, code, map } of pieces) {
      this.emitFile({ type: 'asset', fileName: `${folder}/${name}`, source: code });
      this.emitFile({ type: 'asset', fileName: `${folder}/${name}.map`, source: JSON.stringify(map) });
    }
    core.code = core.code.replaceAll(`chunks/${UNHASHED}`, folder);
  },
};

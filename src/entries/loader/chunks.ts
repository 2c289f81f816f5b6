// What `import()` becomes in dist/lumeo-loader.js. The other half of this is tools/loader-chunks.js.

/** Gets the core and other chunks from `require`, and fills in `exports`. */
type Chunk = (require: (path: string) => object, exports: object) => void;

/** By path. A piece's file exports its own chunk, and a copy of each that it shares with other pieces. */
type Chunks = Record<string, Chunk | undefined>;

/** A request that hangs would otherwise keep a form busy for ever. */
const GIVE_UP_MS = 30_000;
/** A piece that has arrived waits no longer than this for a slower one that was asked for before it. */
const WAIT_FOR_TURN_MS = 1000;

const chunks: Chunks = {};
const exportsByPath = new Map<string, object>();
const failureCounts = new Map<string, number>();
let previousPiece: Promise<unknown> | undefined;

async function fetchChunks(file: string, path: string): Promise<void> {
  const failures = failureCounts.get(file) ?? 0;
  // Chromium remembers a failed import for the life of the page, so each new try needs a new address.
  const { href } = new URL(failures ? `${file}?retry=${failures}` : file, import.meta.url);
  try {
    const module = await new Promise<{ default: Chunks }>((resolve, reject) => {
      import(href).then(resolve, reject);
      setTimeout(() => reject(new Error(`No answer from ${href}`)), GIVE_UP_MS);
    });
    Object.assign(chunks, module.default);
    if (!chunks[path]) throw new Error(`No piece in ${href}`);
  } catch (error) {
    failureCounts.set(file, failures + 1);
    throw error;
  }
}

/** However many files brought a chunk, it runs once, so that the pieces share its state. Any other path is the core's. */
function runOnce(path: string, core: object): object {
  const chunk = chunks[path];
  if (chunk && !exportsByPath.has(path)) {
    const exports = {};
    chunk((required) => runOnce(required, core), exports);
    exportsByPath.set(path, exports);
  }
  return exportsByPath.get(path) ?? core;
}

async function fetchThenRun(name: string, folder: string, core: object, turn?: Promise<unknown>): Promise<object> {
  const path = `./${name}.js`;
  // It may have come as a part of another piece.
  if (!chunks[path]) await fetchChunks(`${folder}${name}.js`, path);
  await Promise.race([turn, new Promise((resolve) => setTimeout(resolve, WAIT_FOR_TURN_MS))]);
  return runOnce(path, core);
}

/**
 * Gives what a piece exports. Pieces are fetched side by side, but run in the order in which they were asked for: on
 * Back, Firefox gives each control its own value only if they are defined in the same order as before.
 */
export function loadFromChunks(name: string, folder: string, core: object): Promise<object> {
  const piece = fetchThenRun(name, folder, core, previousPiece);
  previousPiece = piece.catch(() => {});
  return piece;
}

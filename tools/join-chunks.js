// Writes several of the loader's minified chunks as one ES module, with one source map.
import { basename } from 'node:path';
import { decode, encode } from '@jridgewell/sourcemap-codec';

const EXPORT_DEFAULT = 'export default';

/** Moves a segment's references to a source and to a name past those of the chunks before it. */
function shifted(segment, { sources, names }) {
  const shifts = [0, sources.length, 0, 0, names.length];
  return segment.map((value, index) => value + shifts[index]);
}

/** The module is named after the first chunk. It exports each chunk's function, under the path that others require it by. */
export function joinChunks(chunks) {
  const name = basename(chunks[0].fileName);
  const map = { version: 3, file: name, sources: [], sourcesContent: [], names: [] };
  const lines = [{ text: `${EXPORT_DEFAULT} {` }];

  for (const chunk of chunks) {
    const segmentsByLine = decode(chunk.map.mappings);
    // Blanks in place of the keywords keep every column where the map has it.
    const code = chunk.code
      .replace(EXPORT_DEFAULT, ' '.repeat(EXPORT_DEFAULT.length))
      .replace(/;?\s*\/\/# sourceMappingURL=.*\s*$/, ',');
    lines.push({ text: `"./${basename(chunk.fileName)}":` });
    for (const [index, text] of code.split('\n').entries()) {
      lines.push({ text, segments: segmentsByLine[index]?.map((segment) => shifted(segment, map)) });
    }
    for (const list of ['sources', 'sourcesContent', 'names']) map[list].push(...chunk.map[list]);
  }

  map.mappings = encode(lines.map(({ segments = [] }) => segments));
  return { name, map, code: `${lines.map(({ text }) => text).join('\n')}\n};\n//# sourceMappingURL=${name}.map\n` };
}

import { nodesOfType } from './nodes-of-type.js';

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

/**
 * A rollup plugin for minified bundles. Terser gives each `#private` name in a bundle a short name of its own. With the
 * same few names in every module, the bundle compresses better. The padding keeps every position, and so the source maps.
 */
export const shortPrivateNames = {
  name: 'short-private-names',
  transform(code, id) {
    if (!code.includes('this.#')) return null;
    const uses = nodesOfType('PrivateIdentifier', this.parse(code));
    const countOf = (name) => uses.filter((use) => use.name === name).length;
    const names = [...new Set(uses.map(({ name }) => name))].sort((a, b) => countOf(b) - countOf(a));
    if (names.length > LETTERS.length) this.error(`${id} has more than ${LETTERS.length} private names.`);
    for (const { name, start, end } of uses) {
      code = code.slice(0, start) + `#${LETTERS[names.indexOf(name)]}`.padEnd(end - start) + code.slice(end);
    }
    return { code, map: null };
  },
};

import { childOf, isObject } from '../../model/access.js';
import { followSteps, parsePointer } from './json-pointer.js';

/**
 * Each schema that has an `$id` or an `$anchor`, by the `$ref` that names it.
 * Of two with one name, the outer one wins.
 */
function findAnchors(root: unknown): Map<string, unknown> {
  const anchors = new Map<string, unknown>();
  const add = (name: string, node: unknown): void => {
    if (!anchors.has(name)) anchors.set(name, node);
  };
  // A set also visits what is added during the loop, and visits a shared node only once.
  const nodes = new Set([root]);
  for (const node of nodes) {
    if (!isObject(node)) continue;
    if (typeof node.$id === 'string') add(node.$id, node);
    if (typeof node.$anchor === 'string') add(`#${node.$anchor}`, node);
    for (const child of Object.values(node)) nodes.add(child);
  }
  return anchors;
}

/** Finds what a `$ref` points at, within one document. It never fetches another. */
export class RefResolver {
  readonly #root: unknown;
  #anchors?: Map<string, unknown>;

  constructor(root: unknown) {
    this.#root = root;
  }

  /**
   * Gives the target and its address in the document.
   * Throws if there is none, naming `usedAt` as the place of the `$ref`.
   */
  resolve(ref: string, usedAt: string): { target: unknown; pointer: string } {
    const rootId = childOf(this.#root, '$id');
    const pointer = typeof rootId === 'string' ? ref.replace(`${rootId}#`, '#') : ref;
    const target = this.#find(pointer);
    if (target != null) return { target, pointer };
    const cause = pointer.startsWith('#')
      ? 'points at nothing'
      : 'is in another file, which is never fetched. Copy it to $defs';
    throw new Error(`"$ref": "${ref}" at ${usedAt} ${cause}.`);
  }

  #find(address: string): unknown {
    if (address === '#' || address.startsWith('#/')) return followSteps(this.#root, parsePointer(address));
    this.#anchors ??= findAnchors(this.#root);
    return this.#anchors.get(address);
  }
}

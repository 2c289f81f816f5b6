import { childOf, isObject } from '../../model/access.js';
import { joinPointer, parsePointer } from './json-pointer.js';

/** A part of the document. */
export interface Located {
  target: unknown;
  pointer: string;
  /** The URI that a `$ref` in it is relative to. */
  base: string;
}

/** Relative `$id`s need some URI to be resolved against. */
const DOCUMENT_URI = 'https://schema.invalid/';

/** An `$id` under one of these is data, and names no schema. */
const DATA_KEYWORD = /^(const|enum|default|examples?)$/;
/** The keys under one of these are names, and no keywords. */
const NAMING_KEYWORD = /^(properties|patternProperties|\$defs|definitions|dependencies|dependentSchemas|schemas)$/;

/** Splits a reference into its absolute URI and its fragment. */
function parseRef(ref: string, base: string): [uri: string, fragment: string] {
  const [address, ...fragments] = ref.split('#');
  const fragment = fragments.join('#');
  try {
    return [address ? new URL(address, base).href : base, fragment];
  } catch {
    // Nothing can be relative to a URN.
    return [address, fragment];
  }
}

/** Finds what a `$ref` points at, within one document. It never fetches another. */
export class RefResolver {
  readonly root: Located;
  /** Up to draft 4, `$id` was `id`. Since then, tools have put other things there. */
  readonly #readsPlainId: boolean;
  /** Made when it is first needed, as most documents have only pointers. */
  #names?: Map<string, Located>;
  readonly #basesWithDynamicAnchors = new Set<string>();

  constructor(root: unknown) {
    const draft = childOf(root, '$schema');
    this.#readsPlainId = typeof draft !== 'string' || /draft-0[34]/.test(draft);
    this.root = { target: root, pointer: '#', base: this.baseOf(root, DOCUMENT_URI) };
  }

  baseOf(schema: unknown, outerBase: string): string {
    const id = this.#idOf(schema);
    return id ? parseRef(id, outerBase)[0] : outerBase;
  }

  /** Throws if there is no target, naming `usedAt` as the place of the `$ref`. */
  resolve(ref: string, base: string, usedAt: string): Located {
    // Many schemas give their parts an `$id` and still point from the top of the document.
    const found = this.#find(ref, base) ?? this.#find(ref, this.root.base);
    if (found) return found;
    const cause = this.#named(parseRef(ref, base)[0])
      ? 'points at nothing'
      : 'is in another file, which is never fetched. Copy it to $defs';
    throw new Error(`"$ref": "${ref}" at ${usedAt} ${cause}.`);
  }

  /** A `$dynamicRef` to a `$dynamicAnchor` means the outermost one of that name in `scope`: see `enterScope`. */
  resolveDynamic(ref: string, base: string, usedAt: string, scope: string[]): Located {
    const [, name] = parseRef(ref, base);
    const isAnchor = (found?: Located): boolean => childOf(found?.target, '$dynamicAnchor') === name;
    const nearest = this.resolve(ref, base, usedAt);
    if (!isAnchor(nearest)) return nearest;
    return [this.root.base, ...scope].map((uri) => this.#named(`${uri}#${name}`)).find(isAnchor) ?? nearest;
  }

  /** A scope lists the inner resources with a `$dynamicAnchor` that were entered on the way to a schema. */
  enterScope(scope: string[], base: string): string[] {
    if (base === this.root.base || scope.includes(base)) return scope;
    this.#names ??= this.#findNames();
    return this.#basesWithDynamicAnchors.has(base) ? [...scope, base] : scope;
  }

  #idOf(schema: unknown): string | undefined {
    const id = childOf(schema, '$id') ?? (this.#readsPlainId && childOf(schema, 'id'));
    return typeof id === 'string' ? id : undefined;
  }

  #step({ target, pointer, base }: Located, key: string): Located {
    const child = childOf(target, key);
    return { target: child, pointer: joinPointer(pointer, key), base: this.baseOf(child, base) };
  }

  #find(ref: string, base: string): Located | undefined {
    const [uri, fragment] = parseRef(ref, base);
    if (fragment && !fragment.startsWith('/')) return this.#named(`${uri}#${fragment}`);
    const resource = this.#named(uri);
    const found = resource && parsePointer(fragment).reduce((parent, key) => this.#step(parent, key), resource);
    return found?.target == null ? undefined : found;
  }

  #named(uri: string): Located | undefined {
    return uri === this.root.base ? this.root : (this.#names ??= this.#findNames()).get(uri);
  }

  /** Each schema that has an `$id` or an anchor, by its absolute URI. Of two with one name, the outer one wins. */
  #findNames(): Map<string, Located> {
    const names = new Map<string, Located>();
    // A map also visits what is added during the loop, and visits a shared node only once.
    const nodes = new Map([[this.root.target, { located: this.root, holdsNames: false }]]);
    for (const [node, { located, holdsNames }] of nodes) {
      if (!isObject(node)) continue;
      const { base } = located;
      const anchors = [node.$anchor, node.$dynamicAnchor, this.#idOf(node)?.split('#')[1]];
      const anchorUris = anchors.flatMap((anchor) => (typeof anchor === 'string' ? `${base}#${anchor}` : []));
      for (const uri of [base, ...anchorUris]) if (!names.has(uri)) names.set(uri, located);
      if (typeof node.$dynamicAnchor === 'string') this.#basesWithDynamicAnchors.add(base);

      for (const [key, child] of Object.entries(node)) {
        if (!isObject(child) || nodes.has(child) || (!holdsNames && DATA_KEYWORD.test(key))) continue;
        nodes.set(child, { located: this.#step(located, key), holdsNames: !holdsNames && NAMING_KEYWORD.test(key) });
      }
    }
    return names;
  }
}

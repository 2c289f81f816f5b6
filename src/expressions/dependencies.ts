import { parsePath, type Segment } from '../model/path.js';
import type { Read } from './scope.js';

export interface Dependent {
  readonly reads: readonly Read[];
  /** The paths whose values it changes, or takes out of the form. A step may be `*`. */
  readonly writes: readonly string[];
}

/** One step in the tree of all paths that are read, with the reads that end there. */
interface Branch<Node> {
  readers: [Node, Read][];
  children: Map<Segment, Branch<Node>>;
}

/** Every node, each after its sources unless they form a cycle. It keeps its own stack, as a chain may be long. */
function sourcesFirst<Node>(sources: Map<Node, Node[]>): Node[] {
  const finished: Node[] = [];
  const seen = new Set<Node>();
  for (const start of sources.keys()) {
    const stack = seen.has(start) ? [] : [start];
    seen.add(start);
    while (stack.length) {
      const source = sources.get(stack.at(-1)!)!.pop();
      if (!source) finished.push(stack.pop()!);
      else if (!seen.has(source)) {
        seen.add(source);
        stack.push(source);
      }
    }
  }
  return finished;
}

/** Which expressions read what others write, and so in which order they run. */
export class Dependencies<Node extends Dependent> {
  /** Every node that is not in a cycle, each after those that write what it reads. */
  order: readonly Node[] = [];
  /** The nodes that are part of a cycle, each with the read that closes it. */
  readonly cycles = new Map<Node, Read>();
  readonly #root: Branch<Node> = { readers: [], children: new Map() };

  constructor(nodes: readonly Node[]) {
    this.replace(new Set(), nodes);
  }

  /** Takes out some nodes, none of them in a cycle, and adds others. Only those and their readers are put in order again. */
  replace(gone: ReadonlySet<Node>, added: readonly Node[]): void {
    for (const branch of new Set([...gone].flatMap(({ reads }) => reads.map((read) => this.#branchOf(read))))) {
      branch.readers = branch.readers.filter(([node]) => !gone.has(node));
    }
    for (const node of added) for (const read of node.reads) this.#branchOf(read).readers.push([node, read]);
    const readers = new Map<Node, [Node, Read][]>(added.map((node) => [node, []]));
    for (const node of readers.keys()) {
      const reads = node.writes.flatMap((path) => this.#readsOf(path));
      readers.set(node, reads);
      for (const [reader] of reads) if (!readers.has(reader)) readers.set(reader, []);
    }
    const sources = new Map<Node, Node[]>([...readers.keys()].map((node) => [node, []]));
    for (const [node, reads] of readers) for (const [reader] of reads) sources.get(reader)!.push(node);
    const sorted = sourcesFirst(sources);

    // Kosaraju's algorithm: from the last node back, the readers that no later node has reached are in its cycle.
    const { cycles } = this;
    const settled = new Set<Node>();
    for (const start of [...sorted].reverse()) {
      const group = new Set(settled.has(start) ? [] : [start]);
      for (const member of group) {
        for (const [reader, read] of readers.get(member)!) {
          if (settled.has(reader)) continue;
          group.add(reader);
          cycles.set(reader, read);
        }
      }
      for (const member of group) settled.add(member);
    }
    // No other node reads what these write, so they can all run last.
    const untouched = this.order.filter((node) => !gone.has(node) && !readers.has(node));
    this.order = [...untouched, ...sorted.filter((node) => !cycles.has(node))];
  }

  /** The nodes that read this path, something above it or something under it. */
  readersOf(path: string): Iterable<Node> {
    return new Set(this.#readsOf(path).map(([node]) => node));
  }

  #branchOf(read: Read): Branch<Node> {
    let branch = this.#root;
    for (const step of read.steps) {
      if (!branch.children.has(step)) branch.children.set(step, { readers: [], children: new Map() });
      branch = branch.children.get(step)!;
    }
    return branch;
  }

  #readsOf(path: string): [Node, Read][] {
    const steps = parsePath(path);
    const found: [Node, Read][] = [];
    const visit = (branch: Branch<Node> | undefined, depth: number): void => {
      if (!branch) return;
      for (const reader of branch.readers) found.push(reader);
      const step = steps[depth];
      const { children } = branch;
      if (step === undefined || step === '*') {
        // A `*` stands for the rows of a list, and its length is none of them.
        for (const [key, child] of children) if (!step || key !== 'length') visit(child, depth + 1);
        return;
      }
      visit(children.get(step), depth + 1);
      if (typeof step === 'number') visit(children.get('*'), depth + 1);
    };
    visit(this.#root, 0);
    return found;
  }
}

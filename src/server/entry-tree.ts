import { formatPath, parsePath, type Segment } from '../model/path.js';
import { enforceLimit, enforceStepLimits, type SubmissionLimits } from './limits.js';
import { SubmissionError } from './submission-error.js';

export type Entry = [name: string, value: string | File];

/** What was sent under one path. */
export interface EntryNode {
  values: (string | File)[];
  children?: Map<Segment, EntryNode>;
  /** The highest list index among the children, plus one. */
  length: number;
  /** The name ends in `[]`, or the control takes files. */
  isList: boolean;
}

export interface EntryTree {
  root: EntryNode;
  /** Its values, groups and rows. */
  count: number;
}

/** Up to 10,000 characters, never ending between a CR and its LF. */
const TEXT_PIECE = /[^]{1,9999}\n?/g;

/** Works piece by piece, because replacing millions of line ends at once takes thirty times the text's memory. */
function withPlainLineEnds(text: string): string {
  if (!text.includes('\r')) return text;
  return text.replace(TEXT_PIECE, (piece) => piece.split(/\r\n?/).join('\n'));
}

const emptyNode = (): EntryNode => ({ values: [], children: undefined, length: 0, isList: false });

/** Most names are sent once, and `push` would reserve room for seventeen values. */
function addValue(node: EntryNode, value: string | File): void {
  if (node.values.length) node.values.push(value);
  else node.values = [value];
}

/** Arranges entries in a tree by their paths, and throws as soon as they are past a limit. */
export function entryTree(entries: Iterable<Entry>, limits: SubmissionLimits): EntryTree {
  const root = emptyNode();
  /** Values, groups and rows so far. */
  let count = 0;

  function childOf(parent: EntryNode, step: Segment, isLast: boolean): EntryNode {
    const existing = parent.children?.get(step);
    if (existing) return existing;
    enforceStepLimits(limits, step);
    if (typeof step === 'number') {
      // Skipped rows take memory too. They are counted now, and not again when they come.
      const newLength = Math.max(step + 1, parent.length);
      count += newLength - parent.length;
      parent.length = newLength;
      // A row that is itself the value would be counted a second time below.
      if (isLast) count--;
    } else if (!isLast) {
      count++;
    }
    const child = emptyNode();
    parent.children ??= new Map();
    parent.children.set(step, child);
    return child;
  }

  for (const [name, value] of entries) {
    enforceLimit(limits, 'nameLength', name.length);
    const steps = parsePath(name);
    enforceLimit(limits, 'pathDepth', steps.length);
    let node = root;
    for (let depth = 0; depth < steps.length; depth++) {
      const isLast = depth === steps.length - 1;
      node = childOf(node, steps[depth], isLast);
      // One name cannot be both a value and a group. An empty value does not count: it comes from the hidden field
      // that keeps an empty list from going missing.
      const isValueOnGroup = isLast && value && node.children;
      const isGroupOnValue = !isLast && node.values.at(-1);
      if (isValueOnGroup || isGroupOnValue) {
        throw new SubmissionError('nameClash', { name: formatPath(steps.slice(0, depth + 1)) });
      }
    }
    count++;
    enforceLimit(limits, 'entries', count);
    enforceLimit(limits, 'listIndex', node.values.length);
    node.isList ||= name.endsWith('[]') || typeof value !== 'string';
    // Browsers send every line end as CRLF, and an untouched file field as an empty file without a name.
    if (typeof value === 'string') addValue(node, withPlainLineEnds(value));
    else if (value.name || value.size) addValue(node, value);
  }
  return { root, count };
}

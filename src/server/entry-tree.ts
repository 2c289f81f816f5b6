import { formatPath, parsePath, type Segment } from '../model/path.js';
import { enforce, enforceStep, type SubmissionLimits } from './limits.js';
import { Refusal } from './submission-error.js';

export type Entry = [name: string, value: string | File];

/** What was sent under one path. */
export interface EntryNode {
  values: (string | File)[];
  children?: Map<Segment, EntryNode>;
  /** The length that the children's indexes call for. */
  length: number;
  /** The name ends in `[]`, or the control takes files. */
  isList?: boolean;
}

/** In pieces, because replacing millions of line ends at once takes thirty times the text's memory. */
function withPlainLineEnds(text: string): string {
  return text.includes('\r') ? text.replace(/[^]{1,9999}\n?/g, (piece) => piece.split(/\r\n?/).join('\n')) : text;
}

/** Sorts entries by their paths, within the limits. */
export function entryTree(entries: Iterable<Entry>, limits: SubmissionLimits): EntryNode {
  const root: EntryNode = { values: [], length: 0 };
  let count = 0;

  function childOf(parent: EntryNode, step: Segment, isLast: boolean): EntryNode {
    let child = parent.children?.get(step);
    if (child) return child;
    enforceStep(limits, step);
    if (typeof step === 'number') {
      // Skipped rows take memory too. They are counted now, and not again when they come.
      count += Math.max(step + 1 - parent.length, 0) - (isLast ? 1 : 0);
      parent.length = Math.max(step + 1, parent.length);
    } else if (!isLast) count++;
    (parent.children ??= new Map()).set(step, (child = { values: [], length: 0 }));
    return child;
  }

  for (const [name, value] of entries) {
    enforce(limits, 'nameLength', name.length);
    const steps = parsePath(name);
    enforce(limits, 'pathDepth', steps.length);
    let node = root;
    for (const [depth, step] of steps.entries()) {
      const isLast = depth === steps.length - 1;
      node = childOf(node, step, isLast);
      // An empty value beside a group is the hidden field that keeps an empty list from going missing.
      if (isLast ? value && node.children : node.values.at(-1)) {
        throw new Refusal('nameClash', { name: formatPath(steps.slice(0, depth + 1)) });
      }
    }
    enforce(limits, 'entries', ++count);
    enforce(limits, 'listIndex', node.values.length);
    node.isList ||= name.endsWith('[]') || typeof value !== 'string';
    // Browsers send every line end as CRLF, and an untouched file field as an empty file without a name.
    if (typeof value === 'string') node.values.push(withPlainLineEnds(value));
    else if (value.name || value.size) node.values.push(value);
  }
  return root;
}

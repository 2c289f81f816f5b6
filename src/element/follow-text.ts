// A browser's translator rewrites a label's text, and tells nobody. An accessible name copied from it must follow.
import type { ReactiveElement } from '@lit/reactive-element';

const followers = new WeakMap<Node, ReactiveElement>();
let observer: MutationObserver | undefined;

function updateFollowers(records: MutationRecord[]): void {
  for (const { target } of records) {
    for (let node: Node | null = target; node; node = node.parentNode) followers.get(node)?.requestUpdate();
  }
}

/** Updates an element whenever the text in a node changes. One observer serves the page, and it keeps no node alive. */
export function followText(node: Node, follower: ReactiveElement): void {
  if (followers.get(node) === follower) return;
  followers.set(node, follower);
  observer ??= new MutationObserver(updateFollowers);
  observer.observe(node, { subtree: true, childList: true, characterData: true });
}

// Without `hx-trigger`, htmx listens for `change` on a native control, and for `click` on any tag that it does not know.
import { hxAttribute, listenFirst, nodeDataOf, type PlannedRequest } from './internals.js';
import { isLumeoControl } from './read-values.js';

/** An option's `change` is its group's to fire. */
const OPTION = 'lumeo-radio,lumeo-checkbox-group *';

function wantsChange(node: EventTarget): boolean {
  return isLumeoControl(node) && !hxAttribute(node, 'trigger') && !node.matches(OPTION);
}

function moveListeners(node: EventTarget): void {
  const infos = nodeDataOf(node)?.listenerInfos;
  if (!infos || !wantsChange(node)) return;
  for (const info of infos.filter(({ trigger }) => trigger === 'click')) {
    node.removeEventListener('click', info.listener);
    node.addEventListener('change', info.listener);
    // htmx removes the listener by this record.
    info.trigger = 'change';
  }
}

function moveListenersOnPath(event: Event): void {
  event.composedPath().forEach(moveListeners);
}

/** The loader holds a request until this code has come, and the click that made it was meant for none. */
function dropEarlyClick(event: CustomEvent<PlannedRequest>): void {
  const { elt, triggeringEvent } = event.detail;
  if (triggeringEvent?.type !== 'click' || triggeringEvent.target !== elt || !wantsChange(elt)) return;
  // Such a click is the change itself.
  if ((elt as HTMLInputElement).type === 'checkbox') return;
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Acts just ahead of each event, so it does not matter whether htmx, the element or this code came first. */
export function triggerHtmxOnChange(): void {
  // `input` is for a control in a shadow root, which `change` does not leave.
  for (const type of ['click', 'input', 'change']) listenFirst(type, moveListenersOnPath);
  listenFirst('htmx:confirm', dropEarlyClick);
}

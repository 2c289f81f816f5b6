import type { ReactiveControllerHost } from '@lit/reactive-element';
import { watchLanguage } from './language.js';

/** Calls back, while the host is on the page, when its language may have changed or a translation has arrived. */
export function followWording(host: ReactiveControllerHost, catalogue: Set<() => void>, reword: () => void): void {
  let stop: (() => void) | undefined;
  host.addController({
    hostConnected() {
      stop = watchLanguage(reword);
      catalogue.add(reword);
    },
    hostDisconnected() {
      stop?.();
      catalogue.delete(reword);
    },
  });
}

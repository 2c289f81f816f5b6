import type { ReactiveControllerHost } from '@lit/reactive-element';
import { catalogueListeners } from '../messages/catalogue.js';
import { watchLanguage } from './language.js';

/** Calls back, while the host is on the page, when its language may have changed or a translation has arrived. */
export function followWording(host: ReactiveControllerHost, reword: () => void): void {
  let stop: (() => void) | undefined;
  host.addController({
    hostConnected() {
      stop = watchLanguage(reword);
      catalogueListeners.add(reword);
    },
    hostDisconnected() {
      stop?.();
      catalogueListeners.delete(reword);
    },
  });
}

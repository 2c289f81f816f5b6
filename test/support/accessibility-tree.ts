import { executeServerCommand } from '@web/test-runner-commands';

export const isChromium = navigator.userAgent.includes('Chrome/');

/** Only Chromium lets a test read the computed tree. */
export const itWithTree = isChromium ? it : it.skip;

/** Every exposed node, as `{ role, name, description, value, invalid, required, focused, … }`. */
export const accessibilityTree = () => executeServerCommand('accessibility-tree');

export const focusedNode = async () => (await accessibilityTree()).findLast((node) => node.focused);

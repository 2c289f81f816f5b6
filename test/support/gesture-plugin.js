const GESTURES = {
  // The runner's own command gives two single clicks.
  'double-click': (page, point) => page.mouse.click(...point, { count: 2 }),
  async touch(page, [first, ...rest]) {
    const finger = await page.touchscreen.touchStart(...first);
    for (const point of rest) await finger.move(...point);
    await finger.end();
  },
};

/** Lets a test double-click, and touch the screen. */
export function gesturePlugin() {
  return {
    name: 'gesture',
    async executeCommand({ command, payload, session }) {
      if (!Object.hasOwn(GESTURES, command)) return undefined;
      await GESTURES[command](session.browser.getPage(session.id), payload);
      return true;
    },
  };
}

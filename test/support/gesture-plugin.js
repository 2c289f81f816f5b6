// Lets a test double-click. The runner's own command gives two single clicks.
export function gesturePlugin() {
  return {
    name: 'gesture',
    async executeCommand({ command, payload, session }) {
      if (command !== 'double-click') return undefined;
      await session.browser.getPage(session.id).mouse.click(...payload, { count: 2 });
      return true;
    },
  };
}

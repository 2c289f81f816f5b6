// Lets a test in Chromium or Firefox move to a time zone, and back again by naming none.
export function timeZonePlugin() {
  return {
    name: 'time-zone',
    async executeCommand({ command, payload, session }) {
      if (command !== 'time-zone') return undefined;
      await session.browser.getPage(session.id).emulateTimezone(payload ?? undefined);
      return true;
    },
  };
}

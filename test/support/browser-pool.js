/**
 * Joins several launchers of one engine into one that runs as many test files at once. Each file gets a browser to
 * itself, because a tab in the background gets no focus events.
 */
export function browserPool(launchers) {
  const idle = [...launchers];
  const bySession = new Map();
  const [first] = launchers;

  return {
    name: first.name,
    type: first.type,
    concurrency: launchers.length,
    initialize: (config, files) => Promise.all(launchers.map((launcher) => launcher.initialize?.(config, files))),
    startSession(id, url) {
      bySession.set(id, idle.shift());
      return bySession.get(id).startSession(id, url);
    },
    async stopSession(id) {
      const launcher = bySession.get(id);
      try {
        return launcher.isActive(id) ? await launcher.stopSession(id) : {};
      } finally {
        bySession.delete(id);
        idle.push(launcher);
      }
    },
    startDebugSession: (id, url) => first.startDebugSession(id, url),
    isActive: (id) => bySession.has(id),
    getBrowserUrl: (id) => bySession.get(id).getBrowserUrl(id),
    // A session that is being debugged is the first launcher's.
    getPage: (id) => (bySession.get(id) ?? first).getPage(id),
    stop: () => Promise.all(launchers.map((launcher) => launcher.stop())),
  };
}

// A page cannot time its own tasks: the Long Tasks API reports none under 50 ms. Chromium's trace has them all.

const CATEGORIES = ['-*', 'toplevel', 'blink.user_timing'];

/**
 * Reads the main thread's tasks between the marks of page/frames.js. Gives, in milliseconds, the `longestTask` less its
 * time spent looking, and how long the thread was `idle` before the first frame.
 */
function readTasks(events) {
  const { pid, tid } = events.find(({ name, cat }) => name === 'start' && cat === 'blink.user_timing');
  const mainThread = events.filter((event) => event.pid === pid && event.tid === tid);
  const named = (name) => mainThread.filter((event) => event.name === name).sort((a, b) => a.ts - b.ts);
  const [[start], [end], looks, lookEnds] = ['start', 'end', 'look', 'looked'].map(named);
  const tasks = named('ThreadControllerImpl::RunTask').filter(({ ts, dur }) => ts + dur > start.ts && ts < end.ts);
  if (!tasks.length) throw new Error('The trace has no tasks. This Chromium may have another name for them.');
  const lengths = tasks.map(({ ts, dur }) => {
    const index = looks.findIndex((look) => look.ts >= ts && look.ts < ts + dur);
    return index < 0 ? dur : dur - (lookEnds[index].ts - looks[index].ts);
  });
  let idle = 0;
  let busyUntil = start.ts;
  for (const { ts, dur } of tasks.filter(({ ts }) => ts < looks[0].ts)) {
    idle += Math.max(0, ts - busyUntil);
    busyUntil = Math.max(busyUntil, ts + dur);
  }
  return { longestTask: lengths.reduce((longest, length) => Math.max(longest, length)) / 1000, idle: idle / 1000 };
}

export async function exposeTracing(page) {
  await page.exposeFunction('startTrace', () => page.tracing.start({ categories: CATEGORIES }));
  await page.exposeFunction('stopTrace', async () => {
    const trace = new TextDecoder().decode(await page.tracing.stop());
    return readTasks(JSON.parse(trace).traceEvents);
  });
}

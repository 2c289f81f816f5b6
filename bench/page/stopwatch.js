// Times an action in the page, and knows nothing about any library.

export const GIVE_UP_MS = 30_000;
const channel = new MessageChannel();

const forceLayout = () => document.body.offsetHeight;

export function nextTask() {
  return new Promise((resolve) => {
    channel.port1.onmessage = resolve;
    channel.port2.postMessage(0);
  });
}

/** Waits for a frame, and gives its cost on the main thread beyond layout, which is mostly paint. */
function nextFrame() {
  return new Promise((resolve) => {
    requestAnimationFrame(() => {
      forceLayout();
      const start = performance.now();
      scheduler.postTask(() => resolve(performance.now() - start), { priority: 'user-blocking' });
    });
  });
}

/** Lets late work finish, so that it is not charged to the next action. */
export async function rest() {
  await new Promise((resolve) => setTimeout(resolve, 200));
  await nextFrame();
  await nextFrame();
}

/**
 * The milliseconds for the action, its microtasks, three more tasks (React's scheduler needs them) and a forced layout,
 * repeated until `isDone` holds. An async action is awaited first.
 * Time in `isDone`, and in painting a frame that slips in, is taken out.
 */
export async function time(action, isDone) {
  let excluded = 0;
  let elapsed;
  let isRunning = true;
  const frames = (async () => {
    while (isRunning) {
      const paint = await nextFrame();
      excluded += paint;
    }
  })();
  const start = performance.now();
  const running = action();
  if (running instanceof Promise) await running;
  while (isRunning) {
    for (let turn = 0; turn < 3; turn++) await nextTask();
    forceLayout();
    const stop = performance.now();
    elapsed = stop - start - excluded;
    isRunning = !isDone();
    excluded += performance.now() - stop;
    if (isRunning && stop - start > GIVE_UP_MS) throw new Error(`This never became true: ${isDone}`);
  }
  await frames;
  return elapsed;
}

/** The milliseconds for the action and its microtasks alone, which all run between two listeners of one event. */
export function timeScript(action) {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    let start;
    port1.addEventListener('message', () => {
      start = performance.now();
      action();
    });
    port1.addEventListener('message', () => resolve(performance.now() - start));
    port1.start();
    port2.postMessage(0);
  }).finally(() => port1.close());
}

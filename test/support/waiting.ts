const GIVE_UP_MS = 15_000;

export const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** Lets everything that is already queued run, including work that queues a task of its own. */
export async function settled() {
  for (let turn = 0; turn < 3; turn++) await nextTask();
}

/** Lets the browser show what has changed. Its input and its history are in other processes, which learn of it only then. */
export async function painted() {
  for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
}

/** Gives the first truthy result of `probe`. */
export async function until(probe) {
  const deadline = Date.now() + GIVE_UP_MS;
  for (;;) {
    const result = await probe();
    if (result) return result;
    if (Date.now() > deadline) throw new Error(`Never became true: ${probe}`);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}

/** A promise that the test settles. */
export function deferred() {
  const handle = {};
  handle.promise = new Promise((resolve, reject) => Object.assign(handle, { resolve, reject }));
  return handle;
}

/** Makes garbage until the browser has collected some, which no engine does on request from a page. */
export async function garbageCollected() {
  let isCollected = false;
  const registry = new FinalizationRegistry(() => (isCollected = true));
  registry.register({}, '');
  await until(() => isCollected || !Array.from({ length: 200_000 }, () => ({ registry })));
}

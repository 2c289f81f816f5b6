// Times an action frame by frame, as a person sees it. It forces no layout, and leaves the time between frames free.
import { GIVE_UP_MS, nextTask, rest } from './stopwatch.js';

const FRAME_MS = 1000 / 60;

/** Calls `look` between the next frame's layout and its paint, and gives its answer with the frame's times. */
function lookAtNextFrame(look) {
  return new Promise((resolve, reject) => {
    // A new observer always reports once, after every animation frame callback and the browser's own layout.
    const observer = new ResizeObserver(() => {
      observer.disconnect();
      const laidOut = performance.mark('look').startTime;
      try {
        const answer = look();
        const looked = performance.mark('looked').startTime;
        const finish = () => resolve({ ...answer, laidOut, looked, painted: performance.now() });
        scheduler.postTask(finish, { priority: 'user-blocking' });
      } catch (error) {
        reject(error);
      }
    });
    requestAnimationFrame(() => observer.observe(document.documentElement));
  });
}

/**
 * Looks once in each frame, until both `isSeen` (the screen is right) and `isDone` (the whole page is right) have held.
 * Time spent looking is taken out of every figure.
 * - `first frame`: to the end of the first frame in which `isSeen` holds, and `frames` is that frame's number
 * - `all shown`: to the layout of the last frame, with painting left out as `time` leaves it out
 * - `first to last`: from the end of that first frame to the end of the last
 */
async function timeFrames(action, { isSeen, isDone }) {
  await nextTask();
  const start = performance.mark('start').startTime;
  action();
  let first;
  let looking = 0;
  let painting = 0;
  let previous;
  for (let number = 1; ; number++) {
    const frame = await lookAtNextFrame(() => ({ seen: Boolean(first) || isSeen(), done: isDone() }));
    if (previous) {
      // A look that fitted into a frame's spare time delayed nothing.
      const overrun = Math.max(0, frame.laidOut - previous.laidOut - FRAME_MS);
      looking += Math.min(previous.looked - previous.laidOut, overrun);
    }
    const laidOut = frame.laidOut - start - looking;
    const paint = frame.painted - frame.looked;
    if (frame.seen) first ??= { number, end: laidOut + paint };
    if (first && frame.done) {
      performance.mark('end');
      return {
        'first frame': first.end,
        frames: first.number,
        'all shown': laidOut - painting,
        'first to last': laidOut + paint - first.end,
      };
    }
    if (frame.painted - start > GIVE_UP_MS) throw new Error(`This never became true: ${first ? isDone : isSeen}`);
    painting += paint;
    previous = frame;
  }
}

/** Gives the figures of `timeFrames`, and the `longest task`. ../trace.js gives the page the two global functions. */
export async function traceFrames(action, checks) {
  await globalThis.startTrace();
  await rest();
  const figures = await timeFrames(action, checks);
  await nextTask();
  const { longestTask, idle } = await globalThis.stopTrace();
  // The wait for the display's next tick is luck, and would make every ratio to a fast contestant look better.
  figures['first frame'] -= idle;
  figures['all shown'] -= idle;
  return { ...figures, 'longest task': longestTask };
}

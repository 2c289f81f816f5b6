// Runs in the page before the library. It notes what a removed element could leave behind.
const timers = new Map();
const observed = new Map();
const elements = [];

function noteTimers(start, stop) {
  const [nativeStart, nativeStop] = [window[start], window[stop]];
  window[start] = (callback, delay = 0) => {
    const id = nativeStart((time) => (start === 'setInterval' || timers.delete(start + id), callback(time)), delay);
    timers.set(start + id, delay);
    return id;
  };
  window[stop] = (id) => (timers.delete(start + id), nativeStop(id));
}
noteTimers('setTimeout', 'clearTimeout');
noteTimers('setInterval', 'clearInterval');
noteTimers('requestAnimationFrame', 'cancelAnimationFrame');

for (const { prototype } of [MutationObserver, ResizeObserver, IntersectionObserver]) {
  const { observe, disconnect } = prototype;
  const notes = new WeakMap();
  prototype.observe = function (target, options) {
    if (!notes.has(this)) notes.set(this, new WeakRef(this));
    observed.set(notes.get(this), [...(observed.get(notes.get(this)) ?? []), new WeakRef(target)]);
    observe.call(this, target, options);
  };
  prototype.disconnect = function () {
    observed.delete(notes.get(this));
    disconnect.call(this);
  };
}

window.census = {
  /** Notes an element and all in it, through shadow roots. */
  note(root) {
    for (const element of [root, ...root.querySelectorAll('*')]) {
      elements.push(new WeakRef(element));
      for (const child of element.shadowRoot?.children ?? []) this.note(child);
    }
    return root;
  },
  /** Mounts each markup in turn in `#stage`, a batch at a time, uses what it mounted and removes it. */
  async mountAndRemove(markups, use, count, atOnce) {
    const stage = document.getElementById('stage');
    const pause = () => new Promise((resolve) => setTimeout(resolve));
    for (let done = 0; done < count; done += atOnce) {
      const markupAt = (_, at) => markups[(done + at) % markups.length].replaceAll('{n}', done + at);
      stage.innerHTML = Array.from({ length: atOnce }, markupAt).join('');
      await pause();
      await use([...stage.children]);
      await pause();
      for (const element of [...stage.children]) this.note(element).remove();
    }
    await pause();
  },
  noted: () => elements.length,
  /** The tags of the noted elements that are off the page and still in memory. */
  kept: () =>
    elements
      .map((note) => note.deref())
      .filter((each) => each?.isConnected === false)
      .map((each) => each.localName),
  delays: () => [...timers.values()],
  /** The observers that watch something on the page. */
  observers: () =>
    [...observed].filter(
      ([observer, targets]) => observer.deref() && targets.some((target) => target.deref()?.isConnected),
    ).length,
};

export function isAsyncFunction(callback: unknown): boolean {
  return typeof callback === 'function' && callback.constructor.name === 'AsyncFunction';
}

export function isPromise(value: unknown): value is Promise<unknown> {
  return typeof (value as Promise<unknown> | undefined)?.then === 'function';
}

/** Like `then`, but calls `read` at once if the value is no promise, so that a sync rule stays sync. */
export function whenResolved<Result>(value: unknown, read: (value: unknown) => Result): Result | Promise<Result> {
  return isPromise(value) ? Promise.resolve(value).then(read) : read(value);
}

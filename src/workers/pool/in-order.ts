/**
 * Starts work on items a few ahead of the consumer, and yields the results in the items' order. So memory is
 * bounded by `ahead`, however many items there are. Work still under way when the loop ends is aborted.
 */
export async function* inOrder<T, R>(
  items: Iterable<T>,
  work: (item: T, signal: AbortSignal) => Promise<R>,
  { ahead, signal }: { ahead: number; signal?: AbortSignal },
): AsyncGenerator<R> {
  const own = new AbortController();
  const onAbort = () => own.abort(signal?.reason);
  const iterator = items[Symbol.iterator]();
  const started: Promise<R>[] = [];
  const topUp = () => {
    while (started.length < ahead) {
      const next = iterator.next();
      if (next.done) return;
      const result = work(next.value, own.signal);
      // Only the first failure is awaited; the others are its consequences.
      result.catch(() => undefined);
      started.push(result);
    }
  };
  signal?.throwIfAborted();
  signal?.addEventListener('abort', onAbort);
  try {
    for (topUp(); started.length > 0;) {
      const result = await started.shift();
      signal?.throwIfAborted();
      topUp();
      yield result as R;
    }
  } finally {
    signal?.removeEventListener('abort', onAbort);
    own.abort();
  }
}

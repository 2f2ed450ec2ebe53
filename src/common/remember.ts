const MOST_REMEMBERED = 200;

/** A store of answers by the text of their question, for slow work that each point of a study would repeat. */
export function remembering<T>(): (question: unknown, answer: () => T) => T {
  const known = new Map<string, T>();
  return (question, answer) => {
    const key = JSON.stringify(question, (_, part) => (ArrayBuffer.isView(part) ? String(part) : part));
    if (known.size >= MOST_REMEMBERED) known.clear();
    if (!known.has(key)) known.set(key, answer());
    return known.get(key) as T;
  };
}

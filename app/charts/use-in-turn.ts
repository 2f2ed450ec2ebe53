import { useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { nextTask } from '../../src/common/pace.ts';

let queue = Promise.resolve();

/** Follows `value` in a task of its own. Charts that change together then draw one by one, and the page stays free between them. */
export function useInTurn<T>(value: T): T | undefined {
  const [current, setCurrent] = useState<T>();
  useEffect(() => {
    let isLatest = true;
    queue = queue.then(nextTask).then(() => {
      if (isLatest) flushSync(() => setCurrent(value));
    });
    return () => {
      isLatest = false;
    };
  }, [value]);
  return current;
}

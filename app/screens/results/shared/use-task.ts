import { useEffect, useState } from 'react';
import { messageOf } from '../../../../src/common/wording.ts';

export type Task<T> = (signal: AbortSignal, onProgress: (share: number) => void) => Promise<T>;

export interface TaskState<T> {
  /** Neither is present while the task runs. */
  value?: T;
  error?: string;
  share?: number;
}

/** Runs a memoised task, and aborts it when another takes its place. What it gives is always that of `task`. */
export function useTask<T>(task: Task<T>): TaskState<T> & { retry(): void } {
  const [state, setState] = useState<TaskState<T> & { task?: Task<T> }>({});
  const [attempt, setAttempt] = useState(0);
  useEffect(() => {
    const controller = new AbortController();
    const report = (news: TaskState<T>) => controller.signal.aborted || setState({ ...news, task });
    task(controller.signal, (share) => report({ share })).then(
      (value) => report({ value }),
      (error: unknown) => report({ error: messageOf(error) }),
    );
    return () => controller.abort();
  }, [task, attempt]);
  function retry() {
    setState({});
    setAttempt(attempt + 1);
  }
  return { ...(state.task === task && state), retry };
}

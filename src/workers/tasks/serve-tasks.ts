import { expose, transfer, type Endpoint } from 'comlink';
import { TASKS, type TaskName } from './tasks.ts';

export interface TaskServer {
  /** `shared` is sent only when it differs from the last call's. */
  run(task: TaskName, args: unknown, shared?: { value: unknown }): Promise<unknown>;
}

function buffersIn(value: unknown, found = new Set<ArrayBuffer>()): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) found.add(value.buffer as ArrayBuffer);
  else if (Array.isArray(value) && typeof value[0] !== 'object') return found;
  else if (typeof value === 'object' && value !== null)
    for (const part of Object.values(value)) buffersIn(part, found);
  return found;
}

/** Text that arrives in a message is compared letter by letter. Once it has been a key, it is compared at a glance. */
function internText(value: unknown): void {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return;
  if (Array.isArray(value)) return typeof value[0] === 'object' ? value.forEach(internText) : undefined;
  for (const [key, part] of Object.entries(value)) {
    if (typeof part === 'string') Object.assign(value, { [key]: Object.keys({ [part]: 0 })[0] });
    else internText(part);
  }
}

/** The worker's side of the pool. */
export function serveTasks(endpoint: Endpoint): void {
  let current: unknown;
  let needed = new Set<ArrayBuffer>();
  const server: TaskServer = {
    async run(task, args, shared) {
      internText(shared?.value);
      if (shared) [current, needed] = [shared.value, buffersIn(shared.value)];
      const result = await (TASKS[task] as (shared: unknown, args: unknown) => unknown)(current, args);
      if (typeof result !== 'object' || result === null) return result;
      return transfer(
        result,
        [...buffersIn(result)].filter((buffer) => !needed.has(buffer)),
      );
    },
  };
  expose(server, endpoint);
}

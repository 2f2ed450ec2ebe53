import { MessageChannel, Worker } from 'node:worker_threads';
import { nodeEndpoint } from '../../node/system/node-endpoint.ts';
import { createNodePool } from '../../node/system/node-pool.ts';
import { Pool } from '../pool/pool.ts';
import { serveTasks } from '../tasks/serve-tasks.ts';

/** A pool whose workers are message ports on this thread: quick to start. `onStart` gets each one's port and a way to kill it. */
export const localPool = (size = 2, onStart) =>
  new Pool((onDeath) => {
    const { port1, port2 } = new MessageChannel();
    const kill = () => {
      port1.close();
      onDeath('killed by the test');
    };
    onStart?.(port2, kill);
    serveTasks(nodeEndpoint(port2));
    return { endpoint: nodeEndpoint(port1), terminate: () => port1.close() };
  }, size);

const SOURCE = JSON.stringify(new URL('../../node/system/node-worker.ts', import.meta.url).href);

/** Real threads, running the source in place of the build. */
export const threadPool = (size = 2) =>
  createNodePool(
    size,
    () =>
      new Worker(`import('tsx/esm/api').then(({ register }) => (register(), import(${SOURCE})))`, {
        eval: true,
      }),
  );

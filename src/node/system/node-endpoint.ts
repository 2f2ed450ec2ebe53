import type { MessagePort, Worker } from 'node:worker_threads';
import type { Endpoint } from 'comlink';
// @ts-expect-error The adapter's ES module is published without its types.
import adapt from 'comlink/dist/esm/node-adapter.mjs';

export const nodeEndpoint: (port: Worker | MessagePort) => Endpoint = adapt;

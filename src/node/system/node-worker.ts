import { parentPort } from 'node:worker_threads';
import { serveTasks } from '../../workers/tasks/serve-tasks.ts';
import { nodeEndpoint } from './node-endpoint.ts';

if (parentPort) serveTasks(nodeEndpoint(parentPort));

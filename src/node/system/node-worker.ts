import { parentPort } from 'node:worker_threads';
import { nodeEndpoint } from './node-endpoint.ts';
import { serveTasks } from '../../workers/tasks/serve-tasks.ts';

if (parentPort) serveTasks(nodeEndpoint(parentPort));

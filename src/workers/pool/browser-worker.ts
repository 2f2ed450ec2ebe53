import type { Endpoint } from 'comlink';
import { serveTasks } from '../tasks/serve-tasks.ts';

serveTasks(globalThis as Endpoint);

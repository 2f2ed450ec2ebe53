import type { Endpoint } from 'comlink';
import { serveTasks } from './serve-tasks.ts';

serveTasks(globalThis as Endpoint);

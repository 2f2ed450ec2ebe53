import { expose } from 'comlink';
import { ScenarioService } from './scenario-service.ts';

expose(new ScenarioService());

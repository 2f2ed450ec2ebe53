import type { Level } from '../scenario.ts';
import { METHOD_PARAMETERS } from './method.ts';
import { OUTPUT_PARAMETERS } from './outputs.ts';
import type { Parameters } from './parameter.ts';
import { PROGRAM_PARAMETERS } from './program.ts';
import { SETTINGS_PARAMETERS } from './settings.ts';
import { WORLD_PARAMETERS } from './world.ts';

export interface ParametersOf {
  settings: typeof SETTINGS_PARAMETERS;
  world: typeof WORLD_PARAMETERS;
  programs: typeof PROGRAM_PARAMETERS;
  methods: typeof METHOD_PARAMETERS;
  outputs: typeof OUTPUT_PARAMETERS;
}

/** Each level's parameters by path, and the `parameter_level` that files give it. */
export const LEVELS: Record<Level, { label: string; nameInFiles: string; parameters: Parameters }> = {
  settings: {
    label: 'Simulation settings',
    nameInFiles: 'simulation_settings',
    parameters: SETTINGS_PARAMETERS,
  },
  world: { label: 'Virtual world', nameInFiles: 'virtual_world', parameters: WORLD_PARAMETERS },
  programs: { label: 'Program', nameInFiles: 'programs', parameters: PROGRAM_PARAMETERS },
  methods: { label: 'Method', nameInFiles: 'methods', parameters: METHOD_PARAMETERS },
  outputs: { label: 'Outputs', nameInFiles: 'outputs', parameters: OUTPUT_PARAMETERS },
};

import { bareName } from '../../src/formats/scenario/paths.ts';
import { setValue } from '../../src/scenario/edits/set-value.ts';
import type { InputFile, Project } from '../../src/scenario/project.ts';

/** The project with just these weather files, and `weather_file` naming them. */
export function withWeatherFiles<P extends Project>(project: P, weatherFiles: InputFile[]): P {
  const names = weatherFiles.map(({ path }) => bareName(path)).join('; ') || undefined;
  return {
    ...project,
    weatherFiles,
    scenario: setValue(project.scenario, { level: 'world' }, 'weather_file', names),
  };
}

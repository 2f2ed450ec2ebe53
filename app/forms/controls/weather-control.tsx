import { Paperclip, X } from 'lucide-react';
import { bareName } from '../../../src/formats/scenario/paths.ts';
import type { InputFile } from '../../../src/scenario/project.ts';
import { IconButton } from '../../controls/button.tsx';
import { FileButton } from '../../controls/file-button.tsx';
import { formatNumber } from '../../controls/format.ts';
import { ProgressBar } from '../../controls/states.tsx';
import { withWeatherFiles } from '../../intake/weather-files.ts';
import { useCheck } from '../../store/check.ts';
import { edit, useProject } from '../../store/project.ts';
import type { ControlProps } from './form.ts';

export function WeatherControl({ input }: ControlProps) {
  const files = useProject((project) => project.weatherFiles);
  const progress = useCheck((check) => check.weatherProgress);
  const attach = (chosen: InputFile[]) => {
    // A semicolon parts the names in the parameter.
    const added = chosen.map((file) => ({ ...file, path: file.path.replaceAll(';', '_') }));
    const kept = files.filter(({ path }) => !added.some((file) => file.path === bareName(path)));
    edit((project) => withWeatherFiles(project, [...kept, ...added]));
  };
  const remove = (file: InputFile) =>
    edit((project) =>
      withWeatherFiles(
        project,
        files.filter((other) => other !== file),
      ),
    );
  return (
    <div className="weather-files">
      {files.map((file) => (
        <div key={file.path} className="control-row">
          <span>
            {bareName(file.path)} <span className="muted small">{formatNumber(file.blob.size / 1e6)} MB</span>
          </span>
          <IconButton
            size="small"
            icon={X}
            label={`Remove ${bareName(file.path)}`}
            onClick={() => remove(file)}
          />
        </div>
      ))}
      {progress !== undefined && <ProgressBar label="Reading the weather" share={progress} />}
      <FileButton
        inputId={input.id}
        aria-describedby={input['aria-describedby']}
        icon={Paperclip}
        accept=".nc,.nc4,.zip"
        onFiles={attach}
      >
        Attach ERA5 files…
      </FileButton>
    </div>
  );
}

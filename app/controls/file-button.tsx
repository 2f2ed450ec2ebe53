import { useRef, type ComponentProps } from 'react';
import type { InputFile } from '../../src/scenario/project.ts';
import { Button } from './button.tsx';

interface Props extends ComponentProps<typeof Button> {
  onFiles: (files: InputFile[]) => void;
  accept?: string;
  /** Choose a folder in place of files. */
  folder?: boolean;
  inputId?: string;
}

export function FileButton({ onFiles, accept, folder, inputId, ...button }: Props) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...button} onClick={() => input.current?.click()} />
      <input
        ref={input}
        id={inputId}
        type="file"
        hidden
        multiple
        accept={accept}
        {...(folder && { webkitdirectory: '' })}
        onChange={({ target }) => {
          const files = [...(target.files ?? [])].map((blob) => ({
            path: blob.webkitRelativePath || blob.name,
            blob,
          }));
          // Or else choosing the same files again would give no event.
          target.value = '';
          if (files.length > 0) onFiles(files);
        }}
      />
    </>
  );
}

import { Button } from '../controls/button.tsx';
import { Notice } from '../controls/states.tsx';
import { edit, useProject } from '../store/project.ts';

export function UnreadNotice() {
  const unread = useProject((project) => project.unread);
  if (!unread?.length) return null;
  const files = [...new Set(unread.map(({ file }) => file))];
  const them = files.length > 1 ? 'them' : 'it';
  const goOn = (
    <Button size="small" onClick={() => edit((project) => ({ ...project, unread: undefined }))}>
      Go on without {them}
    </Button>
  );
  return (
    <Notice tone="error" actions={goOn}>
      <strong>
        {files.slice(0, 3).join(', ')}
        {files.length > 3 && ` and ${files.length - 3} more`} could not be read,
      </strong>{' '}
      so the scenario is incomplete. Mend {them} and drop {them} here again. The list of problems says what is
      wrong.
    </Notice>
  );
}

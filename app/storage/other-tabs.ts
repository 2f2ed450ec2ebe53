import { useSession } from './session.ts';

interface News {
  event: 'opening' | 'opened' | 'changed' | 'deleted';
  id: string;
}

let channel: BroadcastChannel | undefined;

const noteLibraryChange = () =>
  useSession.setState(({ libraryVersion }) => ({ libraryVersion: libraryVersion + 1 }));

export function announce(event: News['event'], id: string): void {
  channel?.postMessage({ event, id });
  if (event === 'changed' || event === 'deleted') noteLibraryChange();
}

/** This only gives early word. What keeps two tabs from overwriting each other is the revision that a save checks. */
export function listenToOtherTabs(): void {
  channel = new BroadcastChannel('ldar-studio');
  channel.onmessage = ({ data: { event, id } }: MessageEvent<News>) => {
    if (event === 'changed' || event === 'deleted') noteLibraryChange();
    const session = useSession.getState();
    if (id !== session.id) return;
    if (event === 'opening') announce('opened', id);
    const isOpening = event === 'opening' || event === 'opened';
    useSession.setState({ otherTab: isOpening ? (session.otherTab ?? 'opened') : event });
  };
}

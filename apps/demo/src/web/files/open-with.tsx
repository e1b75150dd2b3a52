import { type ReactNode, useCallback, useState } from 'react';
import type { Entry, ViewerInfo } from '../../core/state.ts';
import { viewText, viewUrl } from '../hub/api.ts';
import { call } from '../hub/target.ts';
import { Segments } from '../ui/segments.tsx';
import { Empty, Loading, Notice } from '../ui/states.tsx';
import { useLoaded } from '../ui/use-loaded.ts';

interface ViewProps {
  entry: Entry;
  viewer: ViewerInfo;
}

function TextView({ entry, viewer }: ViewProps): ReactNode {
  const { data, error } = useLoaded(
    useCallback((signal) => viewText(entry, viewer.id, signal), [entry, viewer]),
  );
  if (error) return <Notice>{error}</Notice>;
  if (data === undefined) return <Loading>Reading…</Loading>;
  if (data === '') return <Empty icon="file" title="This file is empty" />;
  return <textarea readOnly wrap="off" aria-label={viewer.label} value={data} />;
}

function MediaView({ entry, viewer }: ViewProps): ReactNode {
  const [isBroken, setBroken] = useState(false);
  if (isBroken)
    return <Notice>This browser cannot show the file. It may be damaged, or not what its name says.</Notice>;
  const source = { src: viewUrl(entry, viewer.id), onError: () => setBroken(true) };
  if (viewer.shows === 'image') return <img alt={entry.displayName} {...source} />;
  const Player = entry.type.startsWith('audio/') ? 'audio' : 'video';
  return <Player controls {...source} />;
}

/** Shows a file in the best viewer for it, and offers the others whose intent filters match. */
export function OpenWith({ entry }: { entry: Entry }): ReactNode {
  const { uri } = entry;
  const { data: viewers, error } = useLoaded(useCallback(() => call('files.viewers', { uri }), [uri]));
  const [chosen, setChosen] = useState<string>();
  const viewer = viewers?.find(({ id }) => id === chosen) ?? viewers?.[0];
  const View = viewer?.shows === 'text' ? TextView : MediaView;

  return (
    <>
      <div className="viewer">
        {error && <Notice>{error}</Notice>}
        {!viewers && !error && <Loading>Opening…</Loading>}
        {viewer && <View key={viewer.id} entry={entry} viewer={viewer} />}
      </div>
      {viewers && (
        <div className="cluster">
          <span className="note">Open with</span>
          <Segments
            label="Open with"
            options={viewers.map(({ id, label }) => ({ value: id, label }))}
            value={viewer?.id}
            onChange={setChosen}
          />
        </div>
      )}
    </>
  );
}

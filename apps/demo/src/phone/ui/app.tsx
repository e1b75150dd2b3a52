import type { ReactNode } from 'react';
import { isOver } from '../../core/status.ts';
import { DownloadsPage } from '../../web/downloads/downloads-page.tsx';
import { FilePicker } from '../../web/files/file-picker.tsx';
import { GalleryPage } from '../../web/gallery/gallery-page.tsx';
import { useHub } from '../../web/hub/state.ts';
import { SettingsPage } from '../../web/settings/settings-page.tsx';
import { type Section, Shell } from '../../web/shell/shell.tsx';
import { attempt } from '../../web/ui/toasts.tsx';
import { CheckPage } from '../check/check-page.tsx';
import { useLive, usePhone } from './context.ts';
import { FilesPage } from './files-page.tsx';

const SECTIONS: readonly [Section, ...Section[]] = [
  { id: 'gallery', label: 'Gallery', icon: 'picture', Screen: GalleryPage },
  { id: 'downloads', label: 'Downloads', icon: 'download', Screen: DownloadsPage },
  { id: 'files', label: 'Files', icon: 'folder', Screen: FilesPage },
  { id: 'check', label: 'Self-check', icon: 'check', Screen: CheckPage },
  { id: 'settings', label: 'Settings', icon: 'settings', Screen: SettingsPage },
];

/** Lets the person choose the file that another app is waiting for. */
function PickPrompt(): ReactNode {
  const { incoming } = usePhone();
  const pick = useLive(incoming);
  return (
    pick && (
      <FilePicker
        key={pick.id}
        title={`Choose a file for ${pick.caller ?? 'another app'}`}
        types={pick.types}
        onPick={({ uri }) => attempt(incoming.answer(uri))}
        onClose={() => attempt(incoming.answer())}
      />
    )
  );
}

/** The whole page. */
export function App(): ReactNode {
  const counts = {
    downloads: useHub('downloads').filter(({ status }) => !isOver(status)).length,
    files: useLive(usePhone().uploads).length,
  };
  return (
    <Shell sections={SECTIONS} counts={counts}>
      <PickPrompt />
    </Shell>
  );
}

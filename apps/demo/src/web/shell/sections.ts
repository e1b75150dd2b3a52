import { DownloadsPage } from '../downloads/downloads-page.tsx';
import { FilesPage } from '../files/files-page.tsx';
import { GalleryPage } from '../gallery/gallery-page.tsx';
import { NearbyPage } from '../nearby/nearby-page.tsx';
import { SettingsPage } from '../settings/settings-page.tsx';
import { SharingPage } from '../sharing/sharing-page.tsx';
import type { Section } from './shell.tsx';

/** The desktop's screens. */
export const SECTIONS: readonly [Section, ...Section[]] = [
  { id: 'downloads', label: 'Downloads', icon: 'download', Screen: DownloadsPage },
  { id: 'gallery', label: 'Gallery', icon: 'picture', Screen: GalleryPage },
  { id: 'files', label: 'Files', icon: 'folder', Screen: FilesPage },
  { id: 'sharing', label: 'Sharing', icon: 'link', Screen: SharingPage },
  { id: 'nearby', label: 'Nearby', icon: 'nearby', Screen: NearbyPage },
  { id: 'settings', label: 'Settings', icon: 'settings', Screen: SettingsPage },
];

import './theme.css';
import './ui/ui.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { DESKTOP_DOWNLOADS } from './downloads/on-desktop.tsx';
import { FileDialog } from './files/file-dialog.tsx';
import { callServer, contentUrl } from './hub/api.ts';
import { followHub } from './hub/state.ts';
import { setTarget } from './hub/target.ts';
import { App } from './shell/app.tsx';

setTarget({ call: callServer, contentUrl, FileDialog, downloads: DESKTOP_DOWNLOADS });
followHub();
const root = document.getElementById('root');
if (root) {
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}

import '../web/theme.css';
import '../web/ui/ui.css';
import './ui/phone.css';
import { createAndroid } from '@fileferry/android/webview';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { messageOf } from '../core/errors.ts';
import { pushState } from '../web/hub/state.ts';
import { setTarget } from '../web/hub/target.ts';
import { Empty } from '../web/ui/states.tsx';
import { toast } from '../web/ui/toasts.tsx';
import { createCommands } from './hub/commands.ts';
import { openPhone, type Phone } from './hub/phone.ts';
import { pathOf } from './hub/storage.ts';
import { App } from './ui/app.tsx';
import { PhoneContext } from './ui/context.ts';
import { PHONE_DOWNLOADS } from './ui/downloads.tsx';
import { FileDialog } from './ui/file-dialog.tsx';

/** The shared screens read the same state and give the same commands as on the desktop, with no server between. */
function connect(phone: Phone): void {
  setTarget({
    call: createCommands(phone),
    contentUrl: ({ uri, version = '' }) => `/picture?${new URLSearchParams({ path: pathOf(uri), version })}`,
    FileDialog,
    downloads: PHONE_DOWNLOADS,
  });
  pushState({ samples: [] });
  for (const part of ['downloads', 'gallery', 'files', 'settings'] as const) {
    const push = (): void => pushState({ [part]: phone[part].getSnapshot() });
    phone[part].subscribe(push);
    push();
  }
}

const root = createRoot(document.getElementById('root') ?? document.body);
openPhone(createAndroid(), toast).then(
  (phone) => {
    connect(phone);
    root.render(
      <StrictMode>
        <PhoneContext value={phone}>
          <App />
        </PhoneContext>
      </StrictMode>,
    );
  },
  (error) =>
    root.render(
      <main className="splash">
        <Empty icon="alert" title="fileferry could not start">
          {messageOf(error)}
        </Empty>
      </main>,
    ),
);

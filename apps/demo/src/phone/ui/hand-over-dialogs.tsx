import type { ReactNode } from 'react';
import type { Entry } from '../../core/state.ts';
import { FormDialog } from '../../web/ui/dialog.tsx';
import { usePhone } from './context.ts';

interface UploadDialogProps {
  entry: Entry;
  onStarted(): void;
  onClose(): void;
}

/** Sends a file to an upload box. */
export function UploadDialog({ entry, onStarted, onClose }: UploadDialogProps): ReactNode {
  const { uploads } = usePhone();
  return (
    <FormDialog
      title={`Upload ${entry.displayName}`}
      action="Upload"
      onSubmit={(field) => uploads.start(entry, field('link').trim()).then(onStarted)}
      onClose={onClose}
    >
      <label className="field">
        Link of an upload box
        <input name="link" inputMode="url" autoCapitalize="none" spellCheck={false} required data-autofocus />
      </label>
      <p className="note">
        On a computer, <code>fileferry share FOLDER --write --lan</code> prints one.
      </p>
    </FormDialog>
  );
}

/** Lets one app read a content URI until that is revoked. */
export function GrantDialog({ uri, onDone }: { uri: string; onDone(said?: string): void }): ReactNode {
  const { android } = usePhone();

  async function grant(field: (name: string) => string): Promise<void> {
    const to = field('to').trim();
    await android.grant({ to, uri, access: 'read' });
    onDone(`If ${to} is installed, it can read the URI below until you revoke that or the phone restarts.`);
  }

  return (
    <FormDialog title="Let an app read it" action="Grant" onSubmit={grant} onClose={() => onDone()}>
      <label className="field">
        The app's package name
        <input
          name="to"
          placeholder="com.example.app"
          autoCapitalize="none"
          spellCheck={false}
          required
          data-autofocus
        />
      </label>
    </FormDialog>
  );
}

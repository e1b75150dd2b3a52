import { type ComponentProps, type ReactNode, useState } from 'react';
import { FilePicker } from '../files/file-picker.tsx';
import { useHub } from '../hub/state.ts';
import { useSetting } from '../hub/use-setting.ts';
import { SettingRow } from '../settings/setting-row.tsx';
import { Button } from '../ui/button.tsx';
import { Page } from '../ui/page.tsx';
import { Empty, Notice } from '../ui/states.tsx';
import { RecentUses } from './recent-uses.tsx';
import { ShareDialog } from './share-dialog.tsx';
import { Ticket } from './ticket.tsx';

type Draft = Partial<Pick<ComponentProps<typeof ShareDialog>, 'entry' | 'access'>>;

/** Every live link, and what was done with them. */
export function SharingPage(): ReactNode {
  const { links, uses, error } = useHub('sharing');
  const [draft, setDraft] = useState<Draft>();
  const close = (): void => setDraft(undefined);

  return (
    <Page
      title="Sharing"
      lead="A link works until it expires, runs out of uses or is revoked."
      actions={
        <>
          <Button icon="inbox" onClick={() => setDraft({ access: 'write' })}>
            New upload box
          </Button>
          <Button icon="plus" tone="primary" onClick={() => setDraft({ access: 'read' })}>
            New link
          </Button>
        </>
      }
    >
      {error && <Notice>{error}</Notice>}
      <div className="card">
        <SettingRow item={useSetting('lan', 'switch')} />
      </div>
      <section className="stack">
        <h2>Live links</h2>
        <div className="tickets card stack">
          {links.length === 0 && (
            <Empty icon="link" title="Nothing is shared">
              Make a link to a file or a folder, or an upload box that others can drop files into.
            </Empty>
          )}
          {links.map((link) => (
            <Ticket key={link.id} link={link} named />
          ))}
        </div>
      </section>
      <section className="stack">
        <h2>Recent uses</h2>
        <RecentUses uses={uses} />
      </section>
      {draft?.entry && <ShareDialog entry={draft.entry} access={draft.access} onClose={close} />}
      {draft && !draft.entry && (
        <FilePicker
          title={draft.access === 'write' ? 'Where should uploads go?' : 'What do you want to share?'}
          foldersOnly={draft.access === 'write'}
          onPick={(entry) => setDraft({ ...draft, entry })}
          onClose={close}
        />
      )}
    </Page>
  );
}

import type { ReactNode } from 'react';
import { isOver } from '../../core/status.ts';
import { useConnection, useHub } from '../hub/state.ts';
import { OfferPrompt } from '../nearby/offer-prompt.tsx';
import { Icon } from '../ui/icon.tsx';
import { Empty, Loading, Notice } from '../ui/states.tsx';
import { SECTIONS } from './sections.ts';
import { Shell } from './shell.tsx';

function Hub({ isLost }: { isLost: boolean }): ReactNode {
  const sharing = useHub('sharing');
  const nearby = useHub('nearby');
  const counts: Record<string, number> = {
    downloads: useHub('downloads').filter(({ status }) => !isOver(status)).length,
    sharing: sharing.links.length,
    nearby: nearby.peers.length,
  };
  const isOpen = sharing.onLan || nearby.self !== undefined;

  const reach = (
    <p className="reach" data-open={isOpen || undefined}>
      <Icon name={isOpen ? 'nearby' : 'lock'} />
      {isOpen ? 'Open to your network' : 'This computer only'}
    </p>
  );

  return (
    <Shell sections={SECTIONS} counts={counts} status={reach}>
      {isLost && <Notice>The hub is not answering. This page will carry on when it is back.</Notice>}
      <OfferPrompt />
    </Shell>
  );
}

/** The whole page. */
export function App(): ReactNode {
  const connection = useConnection();
  if (connection === 'live' || connection === 'lost') return <Hub isLost={connection === 'lost'} />;
  return (
    <main className="splash">
      {connection === 'connecting' ? (
        <Loading>Coming aboard…</Loading>
      ) : (
        <Empty icon="alert" title="The hub is not answering">
          Run <code>npm start</code>, and this page will carry on.
        </Empty>
      )}
    </main>
  );
}

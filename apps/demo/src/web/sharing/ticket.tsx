import './ticket.css';
import type { ReactNode } from 'react';
import type { SharedLink } from '../../core/state.ts';
import { facts, formatDuration, plural } from '../format.ts';
import { useHub } from '../hub/state.ts';
import { call } from '../hub/target.ts';
import { hrefOf, useRoute } from '../shell/route.ts';
import { Button } from '../ui/button.tsx';
import { CopyButton } from '../ui/copy-button.tsx';
import { Icon } from '../ui/icon.tsx';
import { attempt, toast } from '../ui/toasts.tsx';
import { useNow } from '../ui/use-now.ts';
import { QrCode } from './qr-code.tsx';

function kindOf({ access, kind }: SharedLink): string {
  if (access === 'write') return 'Upload box';
  return kind === 'folder' ? 'Folder link' : 'File link';
}

/** A live link, drawn as a ferry ticket. With `named` it also says what it leads to. */
export function Ticket({ link, named }: { link: SharedLink; named?: boolean }): ReactNode {
  const { id, url, displayName, expiresAt, usesLeft } = link;
  const { uses, onLan } = useHub('sharing');
  const { section } = useRoute();
  const now = useNow();
  const used = uses.filter(({ linkId, whole }) => linkId === id && whole).length;
  const revoke = (): void =>
    attempt(call('links.revoke', { id }).then(() => toast(`The link to ${displayName} is revoked.`)));

  return (
    <article className="ticket" aria-label={`Link to ${displayName}`}>
      <div className="ticket-body">
        <div>
          <p className="ticket-kind">{kindOf(link)}</p>
          {named && (
            <h3 className="clip">
              <bdi>{displayName}</bdi>
            </h3>
          )}
          <code className="ticket-url clip">{url}</code>
          <p className="note">
            {facts(
              expiresAt === undefined ? 'Never expires' : `Expires in ${formatDuration(expiresAt - now)}`,
              usesLeft !== undefined && `${plural(usesLeft, 'use')} left`,
              link.hasPassword === true && 'Needs its password',
              link.exclude !== undefined && 'Leaves some files out',
              used > 0 && plural(used, 'recent use'),
              onLan ? 'Works on your network' : 'Works on this computer only',
            )}
            {!onLan && section !== 'sharing' && (
              <>
                {' · '}
                <a href={hrefOf('sharing')}>Change</a>
              </>
            )}
          </p>
        </div>
        <div className="cluster">
          <CopyButton text={url} label="Copy" />
          <a className="button" href={url} target="_blank" rel="noreferrer">
            <Icon name="external" />
            Open link
          </a>
          <Button icon="revoke" tone="danger" onClick={revoke}>
            Revoke
          </Button>
        </div>
      </div>
      <div className="ticket-stub">
        <QrCode text={url} />
      </div>
    </article>
  );
}

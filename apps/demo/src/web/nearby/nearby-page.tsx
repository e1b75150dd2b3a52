import './nearby.css';
import { formatFingerprint, type Peer } from '@fileferry/nearby';
import { type ReactNode, useState } from 'react';
import { facts } from '../format.ts';
import { useHub } from '../hub/state.ts';
import { call } from '../hub/target.ts';
import { useSetting } from '../hub/use-setting.ts';
import { SettingRow } from '../settings/setting-row.tsx';
import { hrefOf } from '../shell/route.ts';
import { Button } from '../ui/button.tsx';
import { Icon } from '../ui/icon.tsx';
import { Page } from '../ui/page.tsx';
import { Empty, Loading, Notice } from '../ui/states.tsx';
import { attempt } from '../ui/toasts.tsx';
import { SendDialog } from './send-dialog.tsx';
import { TransferRow } from './transfer-row.tsx';

function PeerRow({ peer, onSend }: { peer: Peer; onSend(): void }): ReactNode {
  const { alias, deviceType, deviceModel, host, fingerprint } = peer;
  return (
    <li className="row" aria-label={alias}>
      <span className="emblem">
        <Icon name={deviceType === 'mobile' ? 'phone' : 'computer'} />
      </span>
      <div className="grow">
        <h3 className="clip">
          <bdi>{alias}</bdi>
        </h3>
        <p className="note clip">
          {facts(deviceModel, host, fingerprint ? formatFingerprint(fingerprint) : 'Not encrypted')}
        </p>
      </div>
      <Button icon="send" tone="primary" onClick={onSend}>
        Send
      </Button>
    </li>
  );
}

/** The devices around this one, and the transfers with them. */
export function NearbyPage(): ReactNode {
  const { self, peers, transfers, error } = useHub('nearby');
  const visible = useSetting('nearby', 'switch');
  const [sending, setSending] = useState<{ peer?: Peer }>();

  return (
    <Page
      title="Nearby"
      lead="Send straight to a phone or computer that runs LocalSend or fileferry."
      actions={
        self && (
          <>
            <Button icon="refresh" onClick={() => attempt(call('nearby.search', {}))}>
              Look again
            </Button>
            <Button icon="send" onClick={() => setSending({})}>
              Send to an address
            </Button>
          </>
        )
      }
    >
      {error && <Notice>{error}</Notice>}
      <div className="card divided">
        <SettingRow item={visible} />
        {visible.value && !self && !error && <Loading>Starting…</Loading>}
        {!visible.value && (
          <div className="radar-off">
            <Empty icon="nearby" title="Nearby is off">
              Switch it on to find devices on your network. You are asked before anything is received.
            </Empty>
          </div>
        )}
        {self && (
          <div className="row">
            <div className="grow">
              <p>
                Others see you as{' '}
                <strong>
                  <bdi>{self.name}</bdi>
                </strong>
                , on port {self.port}.{' '}
                <a href={hrefOf('settings', 'nearby_screen')}>Change the name or PIN</a>
              </p>
              <p className="note">
                Your fingerprint is <code>{self.fingerprint}</code>
              </p>
            </div>
          </div>
        )}
      </div>
      {self && (
        <section className="stack">
          <h2>Devices</h2>
          {peers.length === 0 ? (
            <div className="radar card">
              <Empty icon="nearby" title="Looking for devices">
                Open LocalSend on a device in the same network, and it will appear here.
              </Empty>
            </div>
          ) : (
            <ul className="card divided">
              {peers.map((peer) => (
                <PeerRow key={peer.id} peer={peer} onSend={() => setSending({ peer })} />
              ))}
            </ul>
          )}
        </section>
      )}
      {transfers.length > 0 && (
        <section className="stack">
          <h2>Transfers</h2>
          <ul className="card divided">
            {transfers.map((transfer) => (
              <TransferRow key={transfer.id} transfer={transfer} />
            ))}
          </ul>
        </section>
      )}
      {sending && <SendDialog peer={sending.peer} onClose={() => setSending(undefined)} />}
    </Page>
  );
}

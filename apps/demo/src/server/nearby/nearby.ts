import { basename, join } from 'node:path';
import {
  formatFingerprint,
  type Nearby,
  type NearbyOptions,
  openIdentity,
  startNearby,
} from '@fileferry/nearby/node';
import { coalesce } from '../../core/coalesce.ts';
import { messageOf, Refusal } from '../../core/errors.ts';
import { createLive, type Live } from '../../core/live.ts';
import type { Prefs } from '../../core/settings.ts';
import type { NearbyState } from '../../core/state.ts';
import type { Storage } from '../files/storage.ts';
import { isPortTaken } from '../ports.ts';
import { createOffers } from './offers.ts';
import { createTransfers } from './transfers.ts';

/** Transfers between this device and others. It is silent until the `nearby` setting is on. */
export interface NearbyService extends Live<NearbyState> {
  search(): Promise<void>;
  /** Starts sending a file or folder. `to` is a peer's id, or `HOST[:PORT]`. */
  send(uri: string, to: string, pin: string | undefined): Promise<void>;
  answer(offerId: string, accept: boolean): void;
  cancel(transferId: string): void;
  close(): Promise<void>;
}

interface NearbyServiceOptions {
  home: string;
  storage: Storage;
  prefs: Prefs;
  onReceived(): void;
}

/** LocalSend's own app may hold the usual port. Announcements carry the port, so any other will do. */
function startOnAnyPort(options: NearbyOptions): Promise<Nearby> {
  return startNearby(options).catch((error) =>
    isPortTaken(error) ? startNearby({ ...options, port: 0 }) : Promise.reject(error),
  );
}

/** Starts and stops the device as the settings say. */
export function openNearby({ home, storage, prefs, onReceived }: NearbyServiceOptions): NearbyService {
  let device: Nearby | undefined;
  let error: string | undefined;
  let isClosed = false;

  const live = createLive(
    (): NearbyState => ({
      self: device && {
        name: device.alias,
        fingerprint: formatFingerprint(device.fingerprint),
        port: device.port,
      },
      error,
      peers: device?.peers.getSnapshot() ?? [],
      offers: offers.list(),
      transfers: transfers.list(),
    }),
  );
  const offers = createOffers(live.changed);
  const transfers = createTransfers(live.changed);

  async function start(): Promise<Nearby> {
    return startOnAnyPort({
      identity: await openIdentity(join(home, 'identity.json')),
      alias: prefs.get('nearby_name'),
      deviceType: 'desktop',
      discovery: true,
      receive: {
        dir: await storage.dirOf('inbox'),
        pin: prefs.get('nearby_pin') || undefined,
        onOffer: offers.ask,
        onTransfer: (transfer) =>
          transfers.follow(transfer, { direction: 'receiving', peer: 'a device', title: 'Files' }),
        onComplete: onReceived,
      },
    });
  }

  const restart = coalesce(async () => {
    await device?.close();
    device = error = undefined;
    try {
      if (prefs.get('nearby') && !isClosed) device = await start();
      device?.peers.subscribe(live.changed);
    } catch (cause) {
      error = messageOf(cause);
    }
    live.changed();
  });
  for (const key of ['nearby', 'nearby_name', 'nearby_pin'] as const) prefs.watch(key, restart);
  void restart();

  function running(): Nearby {
    if (!device) throw new Refusal('Nearby is off. Switch it on first.');
    return device;
  }

  return {
    ...live,
    answer: offers.answer,
    cancel: transfers.cancel,
    search: () => running().announce(),
    async send(uri, to, pin) {
      const path = await storage.provider.getFileForUri(uri);
      const self = running();
      const peer = self.peers.getSnapshot().find(({ id }) => id === to);
      const transfer = self.send(peer ?? to, path, { pin });
      transfers.follow(transfer, { direction: 'sending', peer: peer?.alias ?? to, title: basename(path) });
    },
    close() {
      isClosed = true;
      return restart();
    },
  };
}

import type { Channel } from '../channel.ts';
import type { Location } from '../files/location.ts';
import { type OutgoingFile, toIntentFiles } from './outgoing-file.ts';

/** `disabled` means that the device has Beam, but it or NFC is switched off. */
export type BeamStatus = 'available' | 'disabled' | 'unavailable';

/** Android Beam, which most devices lost with Android 10. */
export interface BeamApi {
  getBeamStatus(): Promise<BeamStatus>;
  /** Sends these files whenever two devices touch while the current screen is open. `[]` withdraws the offer. */
  offerBeam(files: OutgoingFile | readonly OutgoingFile[]): Promise<void>;
  /** The folder of a received transfer, from the URI of its first file; undefined for a URI without a path. */
  getBeamFolder(location: Location): Promise<string | undefined>;
}

/** The Beam methods over a channel. */
export function createBeamApi(channel: Channel): BeamApi {
  return {
    getBeamStatus: () => channel.call('beam.status'),
    async offerBeam(files) {
      const uris = (await toIntentFiles(channel, files)).map(({ uri }) => uri);
      await channel.call('beam.offer', { uris });
    },
    getBeamFolder: (location) => channel.call('beam.folder', { location }),
  };
}

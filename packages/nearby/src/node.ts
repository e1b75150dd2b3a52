export { type IdentifyOptions, identify } from './client/identify.ts';
export type { DiscoveryOptions } from './discovery/discovery.ts';
export { NearbyError, type NearbyErrorCode } from './errors.ts';
export { formatFingerprint } from './fingerprint.ts';
export { createIdentity, type Identity } from './identity/identity.ts';
export { openIdentity } from './identity/identity-file.ts';
export { type Nearby, type NearbyOptions, startNearby } from './nearby.ts';
export type { Observable } from './observable.ts';
export type { DeviceType, Peer, PeerAddress } from './peer.ts';
export type { ReceiveLimits } from './receive/limits.ts';
export type {
  Message,
  Offer,
  OfferDecision,
  OfferedFile,
  Receipt,
  ReceivedFile,
  ReceiveOptions,
} from './receive/options.ts';
export type { DeviceOptions } from './self.ts';
export type { SkippedEntry } from './send/collect.ts';
export type { SendItem } from './send/item.ts';
export type { OutgoingTransfer, SendContent, SendOptions, SendResult } from './send/options.ts';
export { send } from './send/send.ts';
export type { FileInfo, FileStatus, Transfer, TransferStatus } from './transfer.ts';

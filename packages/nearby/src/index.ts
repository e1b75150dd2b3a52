export { NearbyError, type NearbyErrorCode } from './errors.ts';
export { formatFingerprint } from './fingerprint.ts';
export type { Observable } from './observable.ts';
export type { DeviceType, Peer, PeerAddress } from './peer.ts';
export type { FileInfo, FileStatus, Transfer, TransferStatus } from './transfer.ts';

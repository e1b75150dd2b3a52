import type { QueueItem } from '@fileferry/download/node';
import type { Peer, TransferStatus } from '@fileferry/nearby';
import type { SettingsSnapshot } from '@fileferry/preferences';
import type { FolderEntry } from '@fileferry/provider';
import type { Link } from '@fileferry/provider/node';

/** A file or a folder. The page knows it by its content URI, and never by its path. */
export type Entry = FolderEntry;

/** A top-level folder. */
export interface Root {
  uri: string;
  label: string;
}

/** The folders, and a number that changes whenever something in them does. */
export interface FilesState {
  roots: Root[];
  assets: Entry[];
  revision: number;
}

/** One row of the download list. */
export interface Download
  extends Pick<QueueItem, 'id' | 'url' | 'name' | 'status' | 'bytes' | 'total' | 'bytesPerSecond' | 'etaMs'> {
  error: string | undefined;
  /** Whether bytes were thrown away because the server could not continue. */
  restarted: boolean;
  /** What holds it up, in words. */
  waiting?: string | undefined;
  /** What a finished download saved, for as long as it exists. */
  file: Entry | undefined;
}

/** A download to try without the internet. */
export interface Sample {
  url: string;
  label: string;
  unpack: boolean;
}

/** A picture of the gallery. */
export interface Picture {
  url: string;
  title: string;
  favourite: boolean;
  /** Whether the latest change to `favourite` still waits for the server. */
  unsynced: boolean;
  /** Its copy in the cache. */
  file: Entry | undefined;
  progress: { bytes: number; total: number | undefined } | undefined;
  error: string | undefined;
}

/** What is stored, beside what is being done and what went wrong. */
export interface GalleryState {
  pictures: Picture[];
  favourites: Picture[];
  refreshing: boolean;
  updatedAt: number | undefined;
  error: string | undefined;
  /** How many changes to favourites wait for the server. Undefined where there is none. */
  unsynced: number | undefined;
}

/** A live link with its address. */
export interface SharedLink extends Link {
  url: string;
}

/** One transfer through a link. */
export interface LinkUse {
  id: number;
  linkId: string;
  direction: 'download' | 'upload';
  name: string;
  bytes: number;
  whole: boolean;
  at: number;
}

/** The links and their latest uses, both newest first. */
export interface SharingState {
  links: SharedLink[];
  uses: LinkUse[];
  onLan: boolean;
  error: string | undefined;
}

/** Files that another device wants to send. */
export interface NearbyOffer {
  id: string;
  from: string;
  fingerprint: string | undefined;
  /** The first few of `count` files. */
  files: { id: string; name: string; size: number }[];
  count: number;
  bytes: number;
}

/** Files on their way to or from another device. */
export interface NearbyTransfer extends Pick<TransferStatus, 'state' | 'progress'> {
  id: string;
  direction: 'sending' | 'receiving';
  peer: string;
  title: string;
  error: string | undefined;
}

/** This device and those around it. */
export interface NearbyState {
  /** Present while this device can be reached. */
  self: { name: string; fingerprint: string; port: number } | undefined;
  error: string | undefined;
  peers: readonly Peer[];
  offers: NearbyOffer[];
  transfers: NearbyTransfer[];
}

/** Something that can open a file, and what kind of answer it gives. */
export interface ViewerInfo {
  id: string;
  label: string;
  shows: 'image' | 'media' | 'text';
}

/** All that the page shows. The server pushes each part whenever it changes. */
export interface HubState {
  downloads: Download[];
  samples: Sample[];
  gallery: GalleryState;
  files: FilesState;
  sharing: SharingState;
  nearby: NearbyState;
  settings: SettingsSnapshot;
}

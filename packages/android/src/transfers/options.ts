import type { TransferOptions } from '@fileferry/download';
import type { Location } from '../files/location.ts';
import type { MediaTarget } from '../files/media.ts';

/** The options that downloads and uploads have on Android alone. */
export interface TaskOptions {
  /** Goes on after a reload, the death of the process and a reboot. The app must opt in. Default false. */
  background?: boolean;
  /** Runs only on a network that is not metered, such as Wi-Fi, and waits for one. Default false. */
  unmetered?: boolean;
  /** When false, a device that is offline fails the transfer as a dead server would. Default true. */
  waitForNetwork?: boolean;
  /** A higher number gets its turn first. Default 0. */
  priority?: number;
  /** Sends and keeps cookies in the store that the app's `fetch` and WebViews use. Default false. */
  appCookies?: boolean;
  /** Uses the app's own OkHttp client, with its pinning, trust and interceptors. Default false. */
  appClient?: boolean;
  /** What the notification of a background transfer says. Default: the app's name. */
  title?: string;
  /** The app's own name for this transfer, which comes back with it after a restart. */
  tag?: string;
}

/** Where a download is saved. */
export type DownloadTarget =
  | {
      /** A file, which is replaced in one step, or the content URI of a document, which is overwritten. */
      to: Location;
      /** Takes the file for a ZIP, and saves what it holds in the folder `to`, whole or not at all. */
      extract?: boolean;
      /** With `extract`: how many leading folders to drop from each entry's path. Default 0. */
      strip?: number;
    }
  | {
      /** A local folder. The server names the file, and no other file is overwritten. */
      dir: Location;
    }
  | {
      /** A new MediaStore item. Without a `name`, the server names it. */
      media: MediaTarget;
    };

/** Options of `download`. */
export type AndroidDownloadOptions = TransferOptions & TaskOptions & DownloadTarget;

/** Options of `upload`. */
export interface UploadOptions
  extends TaskOptions,
    Omit<TransferOptions, 'sha256' | 'integrity' | 'maxBytes' | 'decode'> {
  /** The file as the whole body, as one part of a form, or by tus, which resumes. Default `raw`. */
  format?: 'raw' | 'multipart' | 'tus';
  /** Not for tus. Default `POST`. */
  method?: 'POST' | 'PUT' | 'PATCH';
  /** The form's field for the file. Default `file`. */
  field?: string;
  /** The form's other fields, sent before the file; for tus, more metadata. */
  fields?: Record<string, string>;
  /** The file's name in a form and for tus. Default: the source's. */
  name?: string;
  /** Its MIME type. Default: the source's. */
  type?: string;
  /** The most that one tus request carries, for servers with a limit. Default: all that is left. */
  chunkBytes?: number;
  /** How much of the reply's body is kept. Default 65,536; at most 4 MiB. */
  maxReplyBytes?: number;
  /** How long the server may stay silent, or take no byte, before a try fails. Default 60,000. */
  idleTimeoutMs?: number;
}

type KeyOfAny<Union> = Union extends unknown ? keyof Union : never;

const SHARED = {
  headers: true,
  retries: true,
  retryDelayMs: true,
  idleTimeoutMs: true,
  maxWaitMs: true,
  maxRedirects: true,
  allowInsecureRedirects: true,
  signal: true,
  background: true,
  unmetered: true,
  waitForNetwork: true,
  priority: true,
  appCookies: true,
  appClient: true,
  title: true,
  tag: true,
} as const;

/** As records, so that the compiler holds them to the types. */
const KNOWN: {
  download: Record<KeyOfAny<AndroidDownloadOptions>, true>;
  upload: Record<keyof UploadOptions, true>;
} = {
  download: {
    to: true,
    dir: true,
    media: true,
    sha256: true,
    integrity: true,
    maxBytes: true,
    decode: true,
    extract: true,
    strip: true,
    ...SHARED,
  },
  upload: {
    format: true,
    method: true,
    field: true,
    fields: true,
    name: true,
    type: true,
    chunkBytes: true,
    maxReplyBytes: true,
    ...SHARED,
  },
};

/** The options as arguments for the core. Throws on one that would otherwise be ignored. */
export function toArguments(kind: keyof typeof KNOWN, options: object): Record<string, unknown> {
  const args: Record<string, unknown> = {};
  const known = Object.keys(KNOWN[kind]);
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || name === 'signal') continue;
    if (!known.includes(name)) {
      throw new TypeError(`"${name}" is not an option of ${kind}. The options are ${known.join(', ')}.`);
    }
    if (name === 'headers' || name === 'fields') requireRecord(name, value);
    // JSON would turn Infinity, which means no limit, into null.
    args[name] = value === Number.POSITIVE_INFINITY ? Number.MAX_SAFE_INTEGER : value;
  }
  return args;
}

/** A `Headers`, a `FormData` or a `Map` would cross the bridge as something else, or as nothing. */
function requireRecord(name: string, value: unknown): void {
  if (
    value === null ||
    (typeof value === 'object' &&
      !(Symbol.iterator in value) &&
      !('append' in value && typeof value.append === 'function'))
  )
    return;
  throw new TypeError(`${name} must be a plain object of names and values.`);
}

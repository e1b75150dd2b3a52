import { IntentError } from './errors.ts';

/** An extra. URIs and intents are wrapped, because Android carries them as objects and not as text. */
export type ExtraValue =
  string | number | boolean | string[] | { uri: string } | { uri: string }[] | { intent: Intent };

/** One item of an intent's ClipData. */
export interface ClipItem {
  uri?: string;
  text?: string;
  html?: string;
  intent?: Intent;
}

/** Android grants access to the URIs here and in `data`, never to those in extras. */
export interface ClipData {
  mimeTypes: string[];
  items: ClipItem[];
}

/** An Android intent as plain data, which survives JSON and structured cloning. */
export interface Intent {
  action?: string;
  /** A MIME type. */
  type?: string;
  /** A URI. */
  data?: string;
  categories?: string[];
  /** Android's own bits; see `Flag`. */
  flags?: number;
  /** Limits the intent to one receiver. */
  package?: string;
  extras?: Record<string, ExtraValue>;
  clipData?: ClipData;
}

/** An intent as it comes from native code or JSON: anything may be null, and extras may hold anything. */
export interface LooseIntent {
  action?: string | null;
  type?: string | null;
  data?: string | null;
  categories?: readonly string[] | null;
  flags?: number | null;
  package?: string | null;
  extras?: Record<string, unknown> | null;
  clipData?: { mimeTypes?: readonly string[] | null; items?: readonly unknown[] | null } | null;
}

/** A file that an intent carries, and its MIME type if known. */
export interface IntentFile {
  uri: string;
  type?: string;
}

/** Drops undefined fields, so that an object equals its copy through JSON. */
export function compact<T extends object>(fields: T): { [Key in keyof T]: Exclude<T[Key], undefined> } {
  const defined = Object.entries(fields).filter(([, value]) => value !== undefined);
  return Object.fromEntries(defined) as { [Key in keyof T]: Exclude<T[Key], undefined> };
}

/** Refuses what cannot be an intent, such as the text or URI that one should have been built from. */
export function requireIntent(intent: Intent): void {
  if (intent && typeof intent === 'object' && !Array.isArray(intent)) return;
  throw new IntentError('INVALID_INTENT', 'This is not an intent. Build one, as with sendFilesIntent(uri).');
}

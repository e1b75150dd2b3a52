import { parseUri } from '@fileferry/paths';
import { refuseFileUri } from '../builders/files.ts';
import { Action, Extra, Flag } from '../constants.ts';
import { IntentError } from '../errors.ts';
import type { Intent } from '../intent.ts';

/** The part of `@fileferry/grants` that a dispatcher needs. */
export interface GrantsPort {
  /** A set of grants that end together. */
  openScope(): GrantScopePort;
}

/** Grants that end when `close` is called, unless their holder has persisted them. */
export interface GrantScopePort {
  /** Must reject if `from` is given and does not hold as much itself. */
  grant(request: {
    to: string;
    from?: string;
    uri: string;
    access: 'read' | 'write' | 'read-write';
    prefix: boolean;
    persistable: boolean;
  }): Promise<unknown>;
  close(): Promise<unknown>;
}

/** Who hands an intent to whom, and how to tell who owns a URI. */
interface Handover {
  from: string;
  to: string;
  grants: GrantsPort;
  ownerOf: (authority: string) => string | undefined;
}

const ACCESS_BY_FLAGS = [undefined, 'read', 'write', 'read-write'] as const;

/** Grants every URI that the intent carries, or none. Closing the scope that it gives ends them. */
export async function grantUris(
  intent: Intent,
  { from, to, grants, ownerOf }: Handover,
): Promise<GrantScopePort> {
  const flags = intent.flags ?? 0;
  const access = ACCESS_BY_FLAGS[flags & (Flag.GRANT_READ | Flag.GRANT_WRITE)];
  const prefix = (flags & Flag.GRANT_PREFIX) !== 0;
  const persistable = (flags & Flag.GRANT_PERSISTABLE) !== 0;
  const uris = new Set(carriedUris(intent));
  for (const uri of uris) refuseFileUri(uri);

  const scope = grants.openScope();
  for (const uri of uris) {
    const { scheme, authority } = parseUri(uri);
    if (!access || scheme !== 'content' || !authority) continue;
    const owner = ownerOf(authority);
    try {
      await scope.grant({ to, uri, access, prefix, persistable, ...(owner === from ? {} : { from }) });
    } catch (cause) {
      await scope.close();
      throw new IntentError(
        'DENIED',
        `${JSON.stringify(from)} could not give ${access} access to ${JSON.stringify(uri)}. ` +
          'It must own that authority (see ownerOf) or hold such a grant itself.',
        { cause },
      );
    }
  }
  return scope;
}

function carriedUris({ data, clipData }: Intent): string[] {
  const inClip =
    clipData?.items.flatMap(({ uri, intent }) => uri ?? (intent ? carriedUris(intent) : [])) ?? [];
  return data ? [data, ...inClip] : inClip;
}

const URI_EXTRAS = new Map<string | undefined, { key: string; flags: number }>([
  [Action.SEND, { key: Extra.STREAM, flags: Flag.GRANT_READ }],
  [Action.SEND_MULTIPLE, { key: Extra.STREAM, flags: Flag.GRANT_READ }],
  [Action.IMAGE_CAPTURE, { key: Extra.OUTPUT, flags: Flag.GRANT_READ | Flag.GRANT_WRITE }],
  [Action.VIDEO_CAPTURE, { key: Extra.OUTPUT, flags: Flag.GRANT_READ | Flag.GRANT_WRITE }],
]);

/** As Android does on starting an activity: a share or capture without ClipData gets it from its extras. */
export function withExtrasInClipData(intent: Intent): Intent {
  const source = URI_EXTRAS.get(intent.action);
  if (!source || intent.clipData) return intent;
  const items = [intent.extras?.[source.key]]
    .flat()
    .flatMap((value) => (value && typeof value === 'object' && 'uri' in value ? [{ uri: value.uri }] : []));
  if (items.length === 0) return intent;
  const mimeTypes = intent.type ? [intent.type] : [];
  return { ...intent, flags: (intent.flags ?? 0) | source.flags, clipData: { mimeTypes, items } };
}

import type { Link } from '@fileferry/provider/node';

/** A link as `--json` prints it. `share` keeps the path in the link's label. */
export function linkToJson({ id, uri, label, kind, access, createdAt, expiresAt, usesLeft }: Link): object {
  return {
    id,
    uri,
    path: label ?? null,
    kind,
    access,
    createdAt: new Date(createdAt).toISOString(),
    expiresAt: expiresAt === undefined ? null : new Date(expiresAt).toISOString(),
    usesLeft: usesLeft ?? null,
  };
}

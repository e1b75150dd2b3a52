import { createGateway } from '@fileferry/provider/node';
import { CliError } from '../failure.ts';
import { withGrants } from '../links/store.ts';
import { type GlobalFlags, printJson, printLine } from '../terminal/output.ts';

/** Revokes one link. It fails when there is none, as a mistyped id must not look like success. */
export async function run(idOrUrl: string, { json }: GlobalFlags): Promise<void> {
  const id = await withGrants(async (grants) => {
    const { links } = createGateway({ grants });
    const before = await links.list();
    if (!(await links.revoke(idOrUrl))) {
      const wanted = idOrUrl.includes('/') ? 'that address' : `the id "${idOrUrl}"`;
      throw new CliError('NO_LINK', `No live link has ${wanted}. List the ids with: fileferry links`);
    }
    // An address does not show its link's id, so that is the one that has gone.
    const left = new Set((await links.list()).map((link) => link.id));
    const gone = before.filter((link) => !left.has(link.id));
    return gone.length === 1 && !/^[0-9a-f]{16}$/.test(idOrUrl) ? gone[0]?.id : idOrUrl;
  });
  if (json) printJson({ id, revoked: true });
  else printLine(`Revoked ${id}.`);
}

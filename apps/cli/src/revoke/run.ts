import { createGateway } from '@fileferry/provider/node';
import { CliError } from '../failure.ts';
import { withGrants } from '../links/store.ts';
import { type GlobalFlags, printJson, printLine } from '../terminal/output.ts';

/** Revokes one link. It fails when there is none, as a mistyped id must not look like success. */
export async function run(id: string, { json }: GlobalFlags): Promise<void> {
  if (!(await withGrants((grants) => createGateway({ grants }).links.revoke(id)))) {
    throw new CliError('NO_LINK', `No live link has the id "${id}". List the ids with: fileferry links`);
  }
  if (json) printJson({ id, revoked: true });
  else printLine(`Revoked ${id}.`);
}

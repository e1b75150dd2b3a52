import { createGateway, type Link } from '@fileferry/provider/node';
import { type GlobalFlags, printJson, printNote, printTable } from '../terminal/output.ts';
import { formatDuration } from '../terminal/text.ts';
import { linkToJson } from './json.ts';
import { withGrants } from './store.ts';

function toRow({ id, access, expiresAt, usesLeft, label, uri }: Link): string[] {
  const expires = expiresAt === undefined ? 'never' : `in ${formatDuration(expiresAt - Date.now())}`;
  return [id, access, expires, String(usesLeft ?? 'any'), label ?? uri];
}

/** Prints the live links, oldest first. */
export async function run({ json }: GlobalFlags): Promise<void> {
  const links = await withGrants((grants) => createGateway({ grants }).links.list());
  if (json) for (const link of links) printJson(linkToJson(link));
  else if (links.length === 0) printNote('There are no links. Make one with: fileferry share PATH');
  else printTable([['ID', 'ACCESS', 'EXPIRES', 'USES LEFT', 'PATH'], ...links.map(toRow)]);
}

import type { Grants } from '@fileferry/grants';
import { ProviderError, type Share, type ShareOptions, share } from '@fileferry/provider/node';

/** The port in the address of the newest link to a path. `rememberPort` keeps it in the link's notes. */
async function earlierPort(grants: Grants, label: string | undefined): Promise<number | undefined> {
  const port = (await grants.list()).filter(({ notes }) => notes.label === label).at(-1)?.notes.port;
  return typeof port === 'number' ? port : undefined;
}

/** Lets a later `startShare` of the same path bring the link's address back, should this process be killed. */
export async function rememberPort(grants: Grants, { id, port }: Share): Promise<void> {
  await grants.updateNotes(id, (notes) => ({ ...notes, port }));
}

/** Shares a path. Unless a port is given, it prefers the one of a link to it that outlived its process. */
export async function startShare(path: string, options: ShareOptions & { grants: Grants }): Promise<Share> {
  const port = options.port === undefined ? await earlierPort(options.grants, options.label) : undefined;
  if (port === undefined) return share(path, options);
  try {
    return await share(path, { ...options, port });
  } catch (error) {
    if (error instanceof ProviderError && error.code === 'CANNOT_LISTEN') return share(path, options);
    throw error;
  }
}

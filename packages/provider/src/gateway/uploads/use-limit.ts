import type { Grants } from '@fileferry/grants';
import { ProviderError } from '../../errors.ts';
import type { Admissions } from '../admissions.ts';
import type { LinkGrant } from '../links/link-grant.ts';
import type { Visit } from '../visit.ts';

// An upload spends its use once it is stored, so that one which fails spends none. From the check that a use is left
// until then, nothing on any gateway may spend one.

function holdingUses<T>(grants: Grants, link: LinkGrant, task: () => Promise<T>): Promise<T> {
  return link.usesLeft === undefined ? task() : grants.withLock(`uses of ${link.id}`, task);
}

/** Runs `storing` if the link has a use left, and spends that if it succeeds. Rejects when the link has ended. */
export function forOneUse(grants: Grants, { link, uri }: Visit, storing: () => Promise<void>): Promise<void> {
  const request = { who: link.to, uri, access: 'write' } as const;
  return holdingUses(grants, link, async () => {
    if (!(await grants.check(request)))
      throw new ProviderError('DENIED', 'The link ended during the upload.');
    await storing();
    // The file is there even if the link has just ended, and its sender has to be told so.
    await grants.use(request);
  });
}

/** `admissions` that wait while an upload to the same link is being stored. */
export function afterUploads(grants: Grants, admissions: Admissions): Admissions {
  return {
    admit: (link, wanted) =>
      link.access === 'read'
        ? admissions.admit(link, wanted)
        : holdingUses(grants, link, () => admissions.admit(link, wanted)),
  };
}

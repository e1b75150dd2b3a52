import { digestOf } from '../digest.ts';
import { lastingPartOf } from '../link.ts';
import type { Settings } from '../settings.ts';

/** Which download a partial file belongs to. All are digests, because a URL may be secret. */
export interface Owner {
  /** Of the URL, or of an item's id in a stored queue. */
  identity: string;
  /** Of what stays when the URL is signed again. */
  link?: string | undefined;
  /** Of the checksum that the file is to have. */
  checksum?: string | undefined;
}

/** The owner of the partial file that a download writes. */
export function ownerOf({ url, identity, checksums }: Settings): Owner {
  const digest = digestOf(identity);
  return {
    identity: digest,
    link: identity === url.href ? digestOf(lastingPartOf(url)) : digest,
    checksum: checksums[0] && digestOf(checksums[0].digests.join()),
  };
}

/** Whether both ask a server for the same thing, so that its validators can be compared. */
export function isSameLink(stored: Owner, ours: Owner): boolean {
  return stored.identity === ours.identity || stored.link === ours.link;
}

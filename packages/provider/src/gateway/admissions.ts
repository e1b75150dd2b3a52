import { createHash, randomBytes } from 'node:crypto';
import type { Grants } from '@fileferry/grants';
import { changeNotes, type LinkGrant, type LinkNotes, resumableDownloads } from './links/link-grant.ts';
import {
  afterEnd,
  afterLateCut,
  afterStart,
  isContinuedBy,
  isStale,
  type OpenDownload,
  openDownload,
  type Span,
} from './open-downloads.ts';
import { createTurns } from './turns.ts';

/** A response that somebody is about to get. */
export interface Wanted {
  uri: string;
  version: string | undefined;
  size: number;
  start: number;
}

/** The right to send one response, and the way to say how that went. */
interface Admission {
  end(bytes: number, whole: boolean): Promise<void>;
  /** Takes back an `end` that was whole. */
  cutLate?(): Promise<void>;
}

/** Decides which downloads spend a use. */
export interface Admissions {
  /** Undefined when the link has no use left for this response. */
  admit(link: LinkGrant, wanted: Wanted): Promise<Admission | undefined>;
}

/** Keeps a link's notes within their size limit. */
const MAX_DOWNLOADS = 48;
const UNCOUNTED: Admission = { end: async () => {} };

function contentKey({ uri, version }: Pick<Wanted, 'uri' | 'version'>): string {
  return createHash('sha256').update(`${uri} ${version}`).digest('base64url').slice(0, 22);
}

/** Whether the link may still tell about this content: a used-up one only about what is being finished. */
export function mayDescribe(link: LinkGrant, content: Pick<Wanted, 'uri' | 'version'>): boolean {
  if (link.usesLeft !== 0) return true;
  const key = contentKey(content);
  return resumableDownloads(link.notes).some((download) => download.content === key);
}

/** Admissions that keep their state in the store, so that any gateway can finish what another began. */
export function createAdmissions(grants: Grants): Admissions {
  const inTurn = createTurns();

  /** Stores the download that `change` makes from the present ones, in place of its namesake. */
  async function save(
    link: LinkGrant,
    change: (notes: LinkNotes) => OpenDownload | undefined,
  ): Promise<OpenDownload | undefined> {
    let saved: OpenDownload | undefined;
    const updated = await changeNotes(grants, link.id, (notes) => {
      saved = change(notes);
      if (saved === undefined) return undefined;
      const others = (notes.downloads ?? [])
        .filter((download) => download.id !== saved?.id && !isStale(download, Date.now()))
        .sort((a, b) => Number(b.finished) - Number(a.finished));
      return { downloads: [...others, saved].slice(-MAX_DOWNLOADS) };
    });
    return updated ? saved : undefined;
  }

  async function joinOrSpend(link: LinkGrant, wanted: Wanted): Promise<OpenDownload | undefined> {
    const { start, size } = wanted;
    const content = contentKey(wanted);
    const joined = await save(link, (notes) => {
      const open = resumableDownloads(notes).find(
        (download) => download.content === content && isContinuedBy(download, start),
      );
      return open && afterStart(open, start, Date.now());
    });
    if (joined) return joined;
    if (!(await grants.use({ who: link.to, uri: wanted.uri, access: 'read' }))) return undefined;
    const id = randomBytes(6).toString('hex');
    return save(link, () => afterStart(openDownload(id, content, size), start, Date.now()));
  }

  return {
    async admit(link, wanted) {
      // Finding the link was its check, and there is nothing to count.
      if (link.usesLeft === undefined) return UNCOUNTED;
      // The segments of one download often arrive together, and must not each spend a use.
      const opened = await inTurn(link.id, () => joinOrSpend(link, wanted));
      if (opened === undefined) return undefined;

      const update = async (change: (download: OpenDownload) => OpenDownload): Promise<void> => {
        await save(link, ({ downloads }) => {
          const download = downloads?.find(({ id }) => id === opened.id);
          return download && change(download);
        });
      };
      let span: Span = [wanted.start, wanted.start];
      return {
        end(bytes, whole) {
          span = [wanted.start, wanted.start + bytes];
          return update((download) => afterEnd(download, span, whole, Date.now()));
        },
        cutLate: () => update((download) => afterLateCut(download, span)),
      };
    },
  };
}

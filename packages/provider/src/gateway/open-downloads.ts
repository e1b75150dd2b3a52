/** Bytes from `start` up to but not including `end`. */
export type Span = [start: number, end: number];

/**
 * A download that has spent a use of a limited link. While it is open, more requests for the same content
 * belong to that use, which is what lets a cut or segmented download finish. It is stored with the link.
 */
export interface OpenDownload {
  id: string;
  /** Stands for the URI and the version of its content. */
  content: string;
  size: number;
  touchedAt: number;
  /** Whether a response that began at byte 0 is still going. */
  headRunning: boolean;
  /** What has left the gateway: sorted and apart. A client that was cut off got less. */
  spans: Span[];
  /** The bytes of all responses, and of those that ended whole. */
  sent: number;
  delivered: number;
  finished: boolean;
}

/** How long after its last request a download can be taken up again. */
const RESUME_WINDOW_MS = 60 * 60 * 1000;
/** A response that is still going writes nothing to the store, so it gets longer. */
const RUNNING_WINDOW_MS = 24 * RESUME_WINDOW_MS;
/** Cuts lose what was in flight, so resuming costs more than the size; but not without end. */
const MAX_SENT_RATIO = 4;
/** Download managers and players ask for a few bytes first, to see whether ranges work. */
const PROBE_BYTES = 1024;
const MAX_SPANS = 32;

/** `spans` with one more, sorted and apart. */
export function addSpan(spans: Span[], added: Span): Span[] {
  const merged: Span[] = [];
  for (const [start, end] of [...spans, added].sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    // Past the limit, gaps count as sent, which can only end the download sooner.
    if (last && (start <= last[1] || merged.length === MAX_SPANS)) last[1] = Math.max(last[1], end);
    else if (end > start) merged.push([start, end]);
  }
  return merged;
}

function isCovered({ spans: [first], size }: OpenDownload): boolean {
  return size === 0 || (first?.[0] === 0 && first[1] >= size);
}

/** Whether a download is too old to be worth keeping. */
export function isStale({ touchedAt, headRunning }: OpenDownload, now: number): boolean {
  return now - touchedAt > (headRunning ? RUNNING_WINDOW_MS : RESUME_WINDOW_MS);
}

/** Whether any request could still belong to a download. */
export function isResumable(download: OpenDownload, now: number): boolean {
  return !download.finished && !isStale(download, now) && download.sent <= MAX_SENT_RATIO * download.size;
}

/** Whether a request from `start` belongs to a resumable download, or has to spend a use of its own. */
export function isContinuedBy(download: OpenDownload, start: number): boolean {
  if (start > 0) return true;
  // Starting over is for somebody who was cut off, not for a second visitor.
  return !download.headRunning && !(isCovered(download) && download.delivered > PROBE_BYTES);
}

/** A download before its first request. */
export function openDownload(id: string, content: string, size: number): OpenDownload {
  const nothingYet = { touchedAt: 0, headRunning: false, spans: [], sent: 0, delivered: 0, finished: false };
  return { id, content, size, ...nothingYet };
}

/** A download once a response from `start` has begun. */
export function afterStart(download: OpenDownload, start: number, now: number): OpenDownload {
  return { ...download, touchedAt: now, headRunning: download.headRunning || start === 0 };
}

/** A download once a response has ended, having sent `span`. */
export function afterEnd(download: OpenDownload, span: Span, whole: boolean, now: number): OpenDownload {
  const bytes = span[1] - span[0];
  const next = {
    ...download,
    touchedAt: now,
    headRunning: download.headRunning && span[0] !== 0,
    spans: addSpan(download.spans, span),
    sent: download.sent + bytes,
    delivered: download.delivered + (whole ? bytes : 0),
  };
  return { ...next, finished: next.finished || (whole && (isCovered(next) || next.delivered >= next.size)) };
}

/** A download once it turns out that a response which left whole did not arrive so. */
export function afterLateCut(download: OpenDownload, span: Span): OpenDownload {
  return { ...download, delivered: download.delivered - (span[1] - span[0]), finished: false };
}

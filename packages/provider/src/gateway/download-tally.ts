import type { Channel, DownloadEvent } from './events.ts';
import { addSpan, type Span } from './open-downloads.ts';

/** A response that is about to send a file from `start`. */
interface Part {
  linkId: string;
  name: string;
  /** Stands for the file and the version of its content. */
  content: string;
  size: number;
  start: number;
}

/** Joins the ranges of a download, so that it is reported once. */
export interface DownloadTally {
  /** Gives what to call when the response has ended, or undefined when nobody listens. */
  begin(part: Part): ((bytes: number, whole: boolean) => void) | undefined;
  /** Reports a download that has no ranges. */
  report(event: DownloadEvent): void;
  /** Reports now what it was waiting to be sure of. */
  close(): void;
}

interface Tally {
  running: number;
  spans: Span[];
  /** The bytes of the responses that ended whole. */
  delivered: number;
  reported?: 'whole' | 'stopped';
  waiting?: { timer: NodeJS.Timeout; report(): void };
}

/** How long a client may take between two ranges before its download counts as stopped. */
const PAUSE_MS = 2000;
const MAX_TALLIES = 1000;

/** A tally that reports to `channel`. */
export function createDownloadTally(channel: Channel<DownloadEvent>): DownloadTally {
  const tallies = new Map<string, Tally>();

  function begin({ linkId, name, content, size, start }: Part): (bytes: number, whole: boolean) => void {
    const key = `${linkId} ${content}`;
    const tally = tallies.get(key) ?? { running: 0, spans: [], delivered: 0 };
    tallies.set(key, tally);
    for (const oldest of tallies.keys()) {
      if (tallies.size <= MAX_TALLIES) break;
      tallies.delete(oldest);
    }
    clearTimeout(tally.waiting?.timer);
    tally.waiting = undefined;
    tally.running++;

    function report(bytes: number, whole: boolean): void {
      tally.reported = whole ? 'whole' : 'stopped';
      tally.waiting = undefined;
      channel.emit({ linkId, name, bytes, whole });
    }

    return (bytes, whole) => {
      tally.running--;
      if (whole && bytes === size) report(size, true);
      else {
        tally.spans = addSpan(tally.spans, [start, start + bytes]);
        tally.delivered += whole ? bytes : 0;
      }
      if (tally.running > 0) return;
      const sent = tally.spans.reduce((sum, [from, to]) => sum + to - from, 0);
      if (sent === size && tally.delivered > 0) {
        // Visitors who fetch ranges at the same time cannot be told apart, but their copies can be counted.
        const copies = Math.max(Math.floor(tally.delivered / size), tally.reported === 'whole' ? 0 : 1);
        for (let copy = 0; copy < copies; copy++) report(size, true);
      }
      if (tally.reported === 'whole') tallies.delete(key);
      else if (tally.reported === undefined || start === 0) {
        const reportStop = (): void => report(sent, false);
        tally.waiting = { timer: setTimeout(reportStop, PAUSE_MS).unref(), report: reportStop };
      }
    };
  }

  return {
    begin: (part) => (channel.hasListeners() ? begin(part) : undefined),
    report: channel.emit,
    close() {
      for (const { waiting } of tallies.values()) {
        clearTimeout(waiting?.timer);
        waiting?.report();
      }
      tallies.clear();
    },
  };
}

import { join } from 'node:path';
import { unlessAborted } from '../abort.ts';
import { NearbyError, wrapError } from '../errors.ts';
import type { Peer } from '../peer.ts';
import { confineName } from '../protocol/file-name.ts';
import type { DeclaredFile } from '../protocol/offer.ts';
import { totalSize } from '../transfer-tracker.ts';
import type { OfferDecision, OfferedFile, ReceiveOptions } from './options.ts';
import { toOffered } from './session.ts';

/** The files that the app wants, and the folder for them. */
export interface Choice {
  readonly accepted: readonly DeclaredFile[];
  readonly dir: string;
}

/** Whatever is not plainly a yes, such as the `undefined` of a forgotten `return`, takes nothing. */
function interpret(
  decision: OfferDecision | undefined,
  offered: readonly OfferedFile[],
): { files: readonly OfferedFile[]; dir?: string } {
  if (decision === true) return { files: offered };
  if (!decision || typeof decision !== 'object') return { files: [] };
  if ('files' in decision) return decision;
  return { files: Array.isArray(decision) ? decision : [] };
}

/** Asks the app about an offer. Throws unless it takes at least one file before `signal` aborts. */
export async function decide(
  { onOffer, dir }: Pick<ReceiveOptions, 'onOffer' | 'dir'>,
  { from, files, signal }: { from: Peer; files: readonly DeclaredFile[]; signal: AbortSignal },
): Promise<Choice> {
  const offer = { from, files: files.map(toOffered), bytes: totalSize(files), signal };
  try {
    const decision = await unlessAborted(signal, () => onOffer?.(offer));
    const { files: chosen, dir: subfolder } = interpret(decision, offer.files);
    const ids = new Set(chosen.map((file) => file.id));
    const accepted = files.filter((file) => ids.has(file.id));
    if (accepted.length === 0) throw new NearbyError('DECLINED', 'Declined');
    // The obvious name for the folder is the sender's alias, which the sender chooses.
    return { accepted, dir: subfolder === undefined ? dir : join(dir, confineName(subfolder)) };
  } catch (error) {
    throw wrapError('CALLBACK_FAILED', 'onOffer failed', error);
  }
}

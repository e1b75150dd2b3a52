import type { Offer, OfferDecision, OfferedFile } from '@fileferry/nearby/node';
import { fingerprintLine, nameOf, summarizeFiles } from '../nearby/device.ts';
import { shortenMiddle } from '../terminal/fit.ts';
import { printNote } from '../terminal/output.ts';
import type { Prompter } from '../terminal/prompt.ts';
import { formatBytes, printable } from '../terminal/text.ts';

const MAX_LISTED = 20;
/** For who offers, the fingerprint and the question, which must stay on the screen with the list. */
const OTHER_ROWS = 7;
/** For a file's number and size. */
const OTHER_COLUMNS = 17;

/** The files that an answer such as `1 3` names; undefined unless each word is the number of a listed file. */
function pickByNumber(answer: string, listed: readonly OfferedFile[]): OfferedFile[] | undefined {
  const picked = answer.split(/[\s,]+/).map((word) => listed[Number(word) - 1]);
  return picked.every((file) => file !== undefined) ? picked : undefined;
}

/** Shows an offer and asks whether to take all of it, some of it or none. */
export async function askAbout({ from, files, signal }: Offer, prompter: Prompter): Promise<OfferDecision> {
  const { rows, columns } = process.stderr;
  const most = Math.min(MAX_LISTED, Math.max(3, (rows || Infinity) - OTHER_ROWS));
  const listed = files.length > 1 ? files.slice(0, most) : [];
  printNote(`${nameOf(from)} offers ${summarizeFiles(files)}.`);
  for (const [index, { name, size }] of listed.entries()) {
    printNote(
      `  ${String(index + 1).padStart(2)}  ${shortenMiddle(printable(name), (columns || Infinity) - OTHER_COLUMNS)}  ${formatBytes(size)}`,
    );
  }
  if (files.length > most) printNote(`      and ${files.length - most} more`);
  printNote(fingerprintLine(from));

  for (;;) {
    const answer = await prompter.ask(`Accept? [y/N${listed.length > 0 ? ', or numbers' : ''}]`, signal);
    if (answer === undefined) {
      printNote(signal.aborted ? 'The offer has ended.' : 'Declined: there is no input. Use --accept-all.');
      return false;
    }
    if (/^(y|yes|n|no|)$/i.test(answer)) return /^y/i.test(answer);
    const picked = pickByNumber(answer, listed);
    if (picked) return picked;
  }
}

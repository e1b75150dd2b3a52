import { renderUnicodeCompact } from 'uqr';
import { shorten, wrap } from '../terminal/fit.ts';
import { printLine, printNote } from '../terminal/output.ts';
import { printable } from '../terminal/text.ts';

/** Enough for the command that revokes the link. */
const MIN_NOTE_COLUMNS = 34;
const GAP = '  ';

/**
 * Prints a link, its QR code and notes on it. The code alone takes 19 rows, so on a terminal the notes go beside
 * it and the link comes last. A program gets the link on the first line.
 *
 * @param shortUrl What the code holds: without the file's name, it stays small.
 */
export function printLink(url: string, shortUrl: string, notes: string[]): void {
  const { stdout, stderr } = process;
  const plain = renderUnicodeCompact(shortUrl, { border: 2 }).split('\n');
  if (!stdout.isTTY) {
    printLine(url);
    stdout.write(`\n${plain.join('\n')}\n\n`);
    for (const note of notes) printNote(note);
    return;
  }
  // The blocks are the light modules. Fixed colours keep that true on a light terminal too.
  const code = stdout.hasColors() ? plain.map((line) => `\x1b[97;40m${line}\x1b[0m`) : plain;
  const room = (stdout.columns || 80) - (plain[0]?.length ?? 0) - GAP.length - 1;
  const beside: string[] = [];
  const below = [...notes];
  while (stderr.isTTY && room >= MIN_NOTE_COLUMNS && below.length > 0) {
    const lines = wrap(printable(below[0] ?? ''), room);
    // A line that the terminal had to break would tear the code.
    if (
      beside.length + lines.length >= code.length ||
      lines.some((line) => shorten(line, room + 1).text !== line)
    )
      break;
    beside.push('', ...lines);
    below.shift();
  }
  stdout.write(code.map((line, row) => `${line}${beside[row] ? GAP + beside[row] : ''}\n`).join(''));
  for (const note of below) printNote(note);
  printLine(url);
}

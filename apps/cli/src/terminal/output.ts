import { wrap } from './fit.ts';
import { printable } from './text.ts';

/** The flags that every command has. Read them with `command.optsWithGlobals()`. */
export interface GlobalFlags {
  json?: boolean;
}

/** Prints one line of the result on stdout. Nothing in it can control the terminal. */
export function printLine(text = ''): void {
  process.stdout.write(`${printable(text)}\n`);
}

/** Prints one JSON value on one line of stdout. */
export function printJson(value: unknown): void {
  // The escapes that `printable` adds are JSON's own, so the value reads back unchanged.
  printLine(JSON.stringify(value));
}

/** Prints words for a person to read. On a terminal, none is split at the edge. */
export function printProse(stream: NodeJS.WriteStream, text: string): void {
  stream.write(`${wrap(printable(text), (stream.isTTY && stream.columns) || Infinity).join('\n')}\n`);
}

/** Prints a remark on stderr, where it does not mix with the result. */
export function printNote(text = ''): void {
  printProse(process.stderr, text);
}

/** Prints rows in aligned columns. */
export function printTable(rows: string[][]): void {
  const cells = rows.map((row) => row.map(printable));
  const widths: number[] = [];
  for (const row of cells) {
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, cell.length);
  }
  for (const row of cells) {
    const padded = row.map((cell, column) =>
      column < row.length - 1 ? cell.padEnd(widths[column] ?? 0) : cell,
    );
    printLine(padded.join('  '));
  }
}

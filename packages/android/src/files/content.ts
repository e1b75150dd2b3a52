import { fromBase64 } from '../base64.ts';
import type { Channel } from '../channel.ts';
import { wireCounts } from '../counts.ts';
import { AndroidError } from '../errors.ts';
import type { AnySource, Target } from './location.ts';
import { type Bytes, base64Pieces, bytePieces, type Piece, type Pieces, textPieces } from './pieces.ts';
import type { CopyResult } from './transfer.ts';
import { createTurns } from './turns.ts';

const DEFAULT_MAX_BYTES = 64 * 2 ** 20;
const READ_OPTIONS = ['start', 'end', 'maxBytes', 'signal'];
const WRITE_OPTIONS = ['append', 'start', 'signal'];

/** Which part to read, and how much at most. */
export interface ReadOptions {
  /** The offset of the first byte. Default 0. */
  start?: number;
  /** The offset after the last byte. Default: the end. */
  end?: number;
  /** More than this fails with `TOO_LARGE`. Default 64 MiB. */
  maxBytes?: number;
  signal?: AbortSignal;
}

/** Where in the file to write. By default, the whole file is replaced. */
export interface WriteOptions {
  /** Adds to the end. */
  append?: boolean;
  /** Writes over the bytes from this offset on, and keeps the rest. */
  start?: number;
  signal?: AbortSignal;
}

/** `utf-8` by default, a name such as `utf-16le` or `windows-1252`, or `base64` for the bytes themselves. */
interface Encoding {
  encoding?: string;
}

/** A file's content, which crosses the bridge in pieces. Writes to one target happen in the order made. */
export interface ContentApi {
  /** A byte order mark overrides `encoding`, and is left out. Invalid text fails with `WRONG_ENCODING`. */
  readText(source: AnySource, options?: ReadOptions & Encoding): Promise<string>;
  readBytes(source: AnySource, options?: ReadOptions): Promise<Uint8Array<ArrayBuffer>>;
  /** Makes missing folders. A path is replaced in one step, and durably. */
  writeText(to: Target, text: string, options?: WriteOptions & Encoding): Promise<CopyResult>;
  /** Like `writeText`. Content that is too large to hold can come in chunks. */
  writeBytes(to: Target, bytes: Bytes, options?: WriteOptions): Promise<CopyResult>;
}

/** The core keeps a read or a write open for as long as its answers carry a handle. */
interface Continued {
  handle?: string;
}

/** Runs `work`, whose calls all go to one open read or write, and closes that if it ends early. */
async function inSession<Answer extends Continued, Result>(
  channel: Channel,
  method: string,
  opening: object,
  signal: AbortSignal | undefined,
  work: (step: (args?: object) => Promise<Answer>) => Promise<Result>,
): Promise<Result> {
  let handle: string | undefined;
  try {
    return await work(async (args) => {
      const answer = await channel.call<Answer>(
        method,
        { ...(handle ? { handle } : opening), ...args },
        { signal },
      );
      handle = answer.handle;
      return answer;
    });
  } finally {
    // If this cannot be carried, the bridge has closed, and with it the file.
    if (handle) await channel.call('files.close', { handle }).catch(() => {});
  }
}

async function read(
  channel: Channel,
  args: object,
  { start, end, maxBytes = DEFAULT_MAX_BYTES, signal }: ReadOptions,
  take: (piece: Piece & { size?: number }) => void,
): Promise<void> {
  await inSession<Piece & Continued, void>(
    channel,
    'files.read',
    { ...args, ...wireCounts({ start, end, maxBytes }) },
    signal,
    async (step) => {
      for (let more = true; more; ) {
        const piece = await step();
        take(piece);
        more = piece.handle !== undefined;
      }
    },
  );
}

async function readBytes(
  channel: Channel,
  source: AnySource,
  options: ReadOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  let bytes = new Uint8Array();
  let length = 0;
  await read(channel, { source }, options, ({ data = '', size = 0 }) => {
    const piece = fromBase64(data);
    // The size is only what the provider claims, if it says at all.
    if (length + piece.length > bytes.length) {
      const grown = new Uint8Array(Math.max(size, length + piece.length, length * 2));
      grown.set(bytes);
      bytes = grown;
    }
    bytes.set(piece, length);
    length += piece.length;
  });
  return length === bytes.length ? bytes : bytes.slice(0, length);
}

function write(channel: Channel, args: object, pieces: Pieces, options: WriteOptions): Promise<CopyResult> {
  const { append, start, signal } = options;
  if (append && start !== undefined)
    throw new AndroidError('INVALID_ARGUMENT', 'Pass append or start, not both.');
  return inSession<CopyResult & Continued, CopyResult>(
    channel,
    'files.write',
    { ...args, append, ...wireCounts({ start }) },
    signal,
    async (step) => {
      // Each piece waits for the next, so that the last can be marked, and a small file takes one call.
      let held: Piece | undefined;
      await pieces(async (piece) => {
        if (held) await step(held);
        held = piece;
      });
      return step({ ...(held ?? { data: '' }), last: true });
    },
  );
}

/** The content methods over a channel. */
export function createContentApi(channel: Channel): ContentApi {
  const inTurn = createTurns();
  return {
    async readText(source, options = {}) {
      const { encoding } = checked(options, [...READ_OPTIONS, 'encoding']);
      let text = '';
      await read(channel, { source, asText: encoding !== 'base64', encoding }, options, (piece) => {
        text += piece.text ?? piece.data;
      });
      return text;
    },
    readBytes: async (source, options = {}) => readBytes(channel, source, checked(options, READ_OPTIONS)),
    async writeText(to, text, options = {}) {
      const { encoding, signal } = checked(options, [...WRITE_OPTIONS, 'encoding']);
      return inTurn(JSON.stringify(to), signal, () =>
        encoding === 'base64'
          ? write(channel, { to }, base64Pieces(text), options)
          : write(channel, { to, encoding }, textPieces(text), options),
      );
    },
    async writeBytes(to, bytes, options = {}) {
      const { signal } = checked(options, WRITE_OPTIONS);
      return inTurn(JSON.stringify(to), signal, () => write(channel, { to }, bytePieces(bytes), options));
    },
  };
}

/** Other libraries take an encoding, `flag` or `position` here. Ignoring one would misread or replace the file. */
function checked<Options extends object>(options: Options, known: string[]): Options {
  if (typeof options !== 'object' || options === null) {
    const example = typeof options === 'string' ? `, such as { encoding: '${options}' }` : '';
    throw new AndroidError('INVALID_ARGUMENT', `Pass options as an object${example}.`);
  }
  for (const [name, value] of Object.entries(options)) {
    if (value !== undefined && !known.includes(name))
      throw new AndroidError('INVALID_ARGUMENT', `"${name}" is not one of the options ${known.join(', ')}.`);
    if (name === 'append' && value !== undefined && typeof value !== 'boolean')
      throw new AndroidError('INVALID_ARGUMENT', `append must be true or false, not ${String(value)}.`);
  }
  return options;
}

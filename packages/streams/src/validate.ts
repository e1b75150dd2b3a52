import { StreamError } from './errors.ts';

/** The method by which each kind of stream is known, whichever realm or polyfill made it. */
const METHOD_OF_KIND = {
  'Web ReadableStream': 'getReader',
  'Web WritableStream': 'getWriter',
  'Node Readable': 'pause',
  'Node Writable': 'end',
} as const;

type StreamKind = keyof typeof METHOD_OF_KIND;

function invalid(message: string): StreamError {
  return new StreamError('INVALID_ARGUMENT', message);
}

function describe(value: unknown): string {
  return value == null || typeof value === 'number' ? String(value) : `a value of type ${typeof value}`;
}

function hasMethod(value: unknown, name: string): boolean {
  return typeof (value as Record<string, unknown> | undefined)?.[name] === 'function';
}

/** Refuses an option that is not a number of at least `least`. */
export function requireAtLeast(least: number, name: string, value: number): void {
  if (typeof value === 'number' && value >= least) return;
  throw invalid(`${name} must be a number of at least ${least}, not ${describe(value)}.`);
}

/** Refuses a callback that is missing, before any bytes have moved. */
export function requireFunction(name: string, value: unknown): void {
  if (typeof value !== 'function') throw invalid(`${name} must be a function, not ${describe(value)}.`);
}

/** Refuses anything but a free stream of one of these kinds. For another kind, names the entry that takes it. */
export function requireStream(role: 'source' | 'sink', stream: unknown, ...kinds: StreamKind[]): void {
  if (kinds.some((kind) => hasMethod(stream, METHOD_OF_KIND[kind]))) {
    if (!(stream as { locked?: boolean }).locked) return;
    throw invalid(`The ${role} is locked. Release its reader or writer first.`);
  }
  const expected = `The ${role} must be a ${kinds.join(' or a ')}`;
  const actual = (Object.keys(METHOD_OF_KIND) as StreamKind[]).find((kind) =>
    hasMethod(stream, METHOD_OF_KIND[kind]),
  );
  if (!actual) throw invalid(`${expected}, not ${describe(stream)}.`);
  const entry = actual.startsWith('Node') ? '@fileferry/streams/node' : '@fileferry/streams';
  const isRightWayRound = actual.includes('Readable') === (role === 'source');
  throw invalid(`${expected}, not a ${actual}.${isRightWayRound ? ` For that, import from ${entry}.` : ''}`);
}

/** A chunk's bytes. Refuses a chunk that has none, which would otherwise be counted as NaN. */
export function requireBytes(chunk: unknown): Uint8Array {
  if (chunk instanceof Uint8Array) return chunk;
  // Other views are sliced and copied by element, which would lose bytes.
  if (ArrayBuffer.isView(chunk)) return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  throw invalid(
    `Expected a Uint8Array chunk but got ${describe(chunk)}. Encode text with TextEncoder first.`,
  );
}

// Pushes 3 GiB through every helper into a sink slower than the source, and prints what that cost.
import { Readable, Writable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import * as web from '../src/index.ts';
import * as node from '../src/node.ts';

const CHUNK_BYTES = 1024 ** 2;
const TOTAL = 3 * 1024 ** 3;
let produced = 0;
let consumed = 0;
let mostAheadBytes = 0;

function* chunks() {
  for (; produced < TOTAL; produced += CHUNK_BYTES) yield Buffer.alloc(CHUNK_BYTES);
}

async function consume(chunk: Uint8Array) {
  for (let turn = 0; turn < 5; turn++) await nextTurn();
  consumed += chunk.length;
  mostAheadBytes = Math.max(mostAheadBytes, produced - consumed);
}

const [api, from, to] =
  process.argv[2] === 'web'
    ? [web, ReadableStream.from(chunks()), new WritableStream({ write: consume })]
    : [
        node,
        Readable.from(chunks(), { objectMode: false }),
        new Writable({ write: (chunk, _encoding, done) => void consume(chunk).then(done) }),
      ];
const onProgress = () => {};
const before = process.memoryUsage.rss();

const piped = api.pipe((sink) => api.copy(from, sink), { bufferBytes: CHUNK_BYTES });
const capped = api.capSize(api.observeReadable(piped, { onProgress }), { maxBytes: TOTAL });
const bytes = await api.copy(capped, api.observeWritable(to, { onProgress }), { onProgress });

const report = { bytes, mostAheadBytes, growthBytes: process.resourceUsage().maxRSS * 1024 - before };
// Through `copy`, to show that stdout takes one and stays open.
await node.copy(Readable.from([JSON.stringify(report)]), process.stdout);
console.log();

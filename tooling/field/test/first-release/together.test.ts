// A program that has not been upgraded works on the same files as one that has.
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { seededBytes } from '@fileferry/tooling/testing/seeded-bytes';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { firstRelease } from '../../src/first-release.ts';
import { install, outputOf } from '../../src/project.ts';

const programs = new URL('programs', import.meta.url);
const content = seededBytes(400_000);
const releases = {};

beforeAll(async () => {
  releases.first = await firstRelease(programs);
  releases.current = await install(['@fileferry/download', '@fileferry/preferences'], { programs });
});

/** Its first reply stops halfway until the test says how it ends. */
async function startOrigin() {
  let isFirst = true;
  const server = createServer((request, response) => {
    const start = Number(/\d+/.exec(request.headers.range ?? '0')[0]);
    const range = start > 0 && { 'content-range': `bytes ${start}-${content.length - 1}/${content.length}` };
    response.writeHead(range ? 206 : 200, {
      etag: '"a"',
      'content-length': content.length - start,
      ...range,
    });
    if (isFirst) response.write(content.subarray(0, 200_000), () => server.emit('held', response));
    else response.end(content.subarray(start));
    isFirst = false;
  });
  const held = once(server, 'held').then(([response]) => response);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}/film.bin`, held };
}

const get = async (release, url, place) =>
  JSON.parse(await outputOf(releases[release].node('get.js', [url, JSON.stringify(place)])));

const PLACES = {
  'to a file': (dir) => ({ to: join(dir, 'film.bin') }),
  'into a folder': (dir) => ({ dir }),
};

describe.each(Object.entries(PLACES))('a download %s', (_, placeIn) => {
  test('that the first release left unfinished resumes', async () => {
    const [dir, { url, held }] = [tempDir(), await startOrigin()];
    const cut = get('first', url, placeIn(dir));
    (await held).socket.end();
    expect(await cut).toMatchObject({ code: 'NETWORK' });
    const { code, resumedFrom } = await get('current', url, placeIn(dir));
    expect([code, resumedFrom > 0, readdirSync(dir)]).toEqual([undefined, true, ['film.bin']]);
    expect(readFileSync(join(dir, 'film.bin')).equals(content)).toBe(true);
  });
});

test.each([
  ['to a file', 'first', 'current'],
  ['to a file', 'current', 'first'],
  ['into a folder', 'first', 'current'],
])('a download %s by the %s release keeps out the %s', async (where, holder, rival) => {
  const [dir, { url, held }] = [tempDir(), await startOrigin()];
  const running = get(holder, url, PLACES[where](dir));
  const response = await held;
  expect(await get(rival, url, PLACES[where](dir))).toMatchObject({ code: 'DESTINATION_BUSY' });
  response.end(content.subarray(200_000));
  expect(await running).toEqual({ resumedFrom: 0 });
  expect(readFileSync(join(dir, 'film.bin')).equals(content)).toBe(true);
});

// The first release's lock for this has part of the URL in its name, which may be a secret, so it is not taken.
test('a download into a folder shares no file with one that the first release starts later', async () => {
  const [dir, { url, held }] = [tempDir(), await startOrigin()];
  const running = get('current', url, { dir });
  const response = await held;
  expect(await get('first', url, { dir })).toEqual({ resumedFrom: 0 });
  response.end(content.subarray(200_000));
  expect(await running).toEqual({ resumedFrom: 0 });
  const saved = readdirSync(dir).map((name) => [name, readFileSync(join(dir, name)).equals(content)]);
  expect(saved).toEqual([
    ['film (1).bin', true],
    ['film.bin', true],
  ]);
});

test.each([
  ['first', 'current', 'open'],
  ['current', 'first', 'NEWER_FORMAT'],
])(
  'a queue that the %s release has open keeps out the %s, until it is killed',
  async (holder, rival, then) => {
    const file = join(tempDir(), 'queue.jsonl');
    const open = releases[holder].node('queue.js', [file]);
    expect(await open.nextLine()).toBe('open');
    expect(await releases[rival].node('queue.js', [file]).nextLine()).toBe('DESTINATION_BUSY');
    await open.kill();
    expect(await releases[rival].node('queue.js', [file]).nextLine()).toBe(then);
  },
);

test('both releases count in one preferences file and lose no update', async () => {
  const file = join(tempDir(), 'prefs.xml');
  const writers = ['first', 'current', 'first', 'current'].map((name) =>
    releases[name].node('count.js', [file, '100']),
  );
  await Promise.all(writers.map((writer) => writer.nextLine()));
  for (const { child } of writers) child.stdin.end();
  await Promise.all(writers.map(outputOf));
  expect(readFileSync(file, 'utf8')).toContain('name="n" value="400"');
});

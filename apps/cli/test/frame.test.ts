import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseDuration, parsePort, parseSize } from '../src/flag-values.ts';
import { shortenMiddle, wrap } from '../src/terminal/fit.ts';
import { renderProgress } from '../src/terminal/progress-bar.ts';
import { formatBytes, formatDuration, printable } from '../src/terminal/text.ts';
import { runCli } from './cli.ts';

describe('every command', () => {
  test.each(['get', 'share', 'links', 'revoke', 'send', 'receive', 'prefs', 'doctor'])(
    '%s has examples',
    async (name) => {
      expect(await runCli([name, '--help'])).toMatchObject({
        code: 0,
        stdout: expect.stringContaining(`Examples:\n  fileferry ${name}`),
      });
    },
  );

  test.each([[[]], [['nope']], [['get']], [['links', '--nope']]])(
    '%j is wrong usage, with no stack',
    async (args) => {
      const { code, stdout, stderr } = await runCli(args);
      expect([code, stdout]).toEqual([2, '']);
      expect(stderr).toContain('--help');
      expect(stderr).not.toMatch(/^\s+at /m);
    },
  );
});

test('flag values', () => {
  expect(['90s', '1h30m', '1.5d', '250ms'].map(parseDuration)).toEqual([90_000, 5_400_000, 129_600_000, 250]);
  expect(['4096', '500k', '1GiB', '20MB'].map(parseSize)).toEqual([4096, 512_000, 2 ** 30, 20_000_000]);
  for (const text of ['', '10', '0s', '-1m', '1m x']) expect(() => parseDuration(text)).toThrow('such as');
  for (const text of ['', '0', '1X', '1e3']) expect(() => parseSize(text)).toThrow('such as');
  for (const text of ['', '65536', '1.5']) expect(() => parsePort(text)).toThrow('from 0 to 65535');
});

test('sizes and times for people', () => {
  expect([0, 1023, 1024, 1_048_570, parseSize('200M'), parseSize('4.2G')].map(formatBytes)).toEqual([
    '0 B',
    '1023 B',
    '1.0 KiB',
    '1.0 MiB',
    '200 MiB',
    '4.2 GiB',
  ]);
  expect([0, 400, 200_000, 3_601_000].map(formatDuration)).toEqual(['0s', '1s', '3m 20s', '1h']);
});

test('text from outside cannot control the terminal, and JSON survives the escaping', () => {
  expect(printable('a\u001b[2J\n\u009b\u202eb')).toBe('a\\u001b[2J\\u000a\\u009b\\u202eb');
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (text) => {
      expect(JSON.parse(printable(JSON.stringify(text)))).toBe(text);
    }),
  );
});

test('wrapping splits no word and no command, and a shortened name keeps its end', () => {
  expect(wrap('To end it, run: fileferry revoke 0123 now', 20)).toEqual([
    'To end it, run:',
    'fileferry revoke 0123',
    'now',
  ]);
  expect(shortenMiddle('holiday-photograph.jpg.exe', 16)).toBe('holiday…jpg.exe');
  expect(shortenMiddle('short', 16)).toBe('short');
});

test('the progress line shows its figures and never wraps', () => {
  const progress = { bytes: 150e6, total: 300e6, bytesPerSecond: 30e6, etaMs: 5000, done: false };
  expect(renderProgress('film.mp4', progress, 80)).toMatch(
    /^film\.mp4 █+░+ +50% +143 MiB\/286 MiB +28\.6 MiB\/s +5s left$/,
  );
  fc.assert(
    fc.property(
      fc.string({ maxLength: 300 }),
      fc.integer({ min: 2, max: 200 }),
      fc.boolean(),
      (label, columns, isKnown) => {
        const line = renderProgress(
          label,
          { ...progress, total: isKnown ? progress.total : undefined },
          columns,
        );
        expect(line.length).toBeLessThan(columns);
      },
    ),
  );
});

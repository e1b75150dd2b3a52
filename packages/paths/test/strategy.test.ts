import { androidVectors } from '@fileferry/tooling/testing/vectors';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { androidFolders, createPathStrategy, getQueryParameter, resolveProviderPaths } from '../src/index.ts';
import { createRealPathStrategy } from '../src/node.ts';
import { parseProviderPaths } from '../src/xml.ts';

const CODES = {
  SecurityException: /^OUTSIDE_ROOT$/,
  IllegalArgumentException: /^(NO_ROOT|INVALID_URI|INVALID_ROOT)$/,
};

function outcomeOf(call) {
  try {
    return call();
  } catch (error) {
    return error;
  }
}

describe.each([
  ['textual', createPathStrategy],
  ['real', createRealPathStrategy],
])('the %s strategy', (_name, create) => {
  const vectors = androidVectors('path-strategy').filter((vector) => !vector.hashOrderDependent);
  test.each(vectors)('as Android: $op $file $uri', (vector) => {
    const [input, output] =
      vector.op === 'getUriForFile' ? [vector.file, vector.uri] : [vector.uri, vector.file];
    const outcome = outcomeOf(() => create(vector)[vector.op](input));
    if (vector.error) expect(outcome.code).toMatch(CODES[vector.error]);
    else expect(outcome).toBe(output);
  });

  test('of two names for one folder the first goes into URIs, and both resolve', () => {
    const strategy = create({
      authority: 'p',
      roots: [
        { name: 'b', dir: '/ferry' },
        { name: 'a', dir: '/ferry/' },
      ],
    });
    expect(strategy.getUriForFile('/ferry/x')).toBe('content://p/b/x');
    expect(strategy.getFileForUri('content://p/a/x')).toBe('/ferry/x');
  });

  test('file to URI to file is the identity, whatever the names', () => {
    const text = fc.string({
      unit: fc.oneof(
        fc.constantFrom(...'%2eF?#/:+ \\'),
        fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
      ),
      minLength: 1,
    });
    const segment = text.filter((name) => !/[/\0]|^\.\.?$/.test(name));
    fc.assert(
      fc.property(text, fc.array(segment, { minLength: 1 }), text, (name, segments, displayName) => {
        const strategy = create({ authority: 'p', roots: [{ name, dir: '/ferry/files' }] });
        const file = `/ferry/files/${segments.join('/')}`;
        const uri = strategy.getUriForFile(file, { displayName });
        expect(strategy.getFileForUri(uri)).toBe(file);
        expect(getQueryParameter(uri, 'displayName')).toBe(displayName);
      }),
    );
  });

  test('no URI leaves its root, and no error shows a real path', () => {
    const strategy = create({
      authority: 'p',
      roots: [
        { name: 'img', dir: '/ferry/img' },
        { name: 'all', dir: '/ferry' },
      ],
    });
    const piece = fc.constantFrom(
      '..',
      '../',
      '.',
      '/',
      '%2F',
      '%2e%2E',
      '%252e',
      '\\',
      'img',
      'img-private',
      'a',
      '%00',
      '%',
      '?',
    );
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
        const outcome = outcomeOf(() => strategy.getFileForUri(`content://p/img/${pieces.join('')}`));
        if (typeof outcome === 'string') expect(outcome).toMatch(/^\/ferry\/img(\/(?!\.\.?(\/|$))[^/\0]+)+$/);
        else
          expect(`${outcome.code} ${outcome.message}`).toMatch(/^(OUTSIDE_ROOT|INVALID_URI) (?!.*\/ferry)/);
      }),
      { numRuns: 1000 },
    );
  });

  test('a URI given for a file, and a blank authority, are explained', () => {
    expect(() => create({ authority: 'p', roots: [] }).getUriForFile('file:///a')).toThrow(/is a URI/);
    expect(() => create({ authority: ' ', roots: [] })).toThrow(/authority is empty/);
  });
});

describe('when no root holds a file', () => {
  const folders = androidFolders('com.example.app');
  const roots = [{ name: 'docs', dir: `${folders.cache}/docs` }];
  const messageFor = (file) =>
    outcomeOf(() => createPathStrategy({ authority: 'p', roots }).getUriForFile(file)).message;

  test.each([
    [`${folders.files}/docs/a.pdf`, '<files-path name="docs-2" path="docs/" />'],
    [`${folders.cache}/a.pdf`, '<cache-path name="cache" path="." />'],
    [`${folders.externalFiles}/x/y/a.pdf`, '<external-files-path name="y" path="x/y/" />'],
    [`${folders.externalCache}/a.pdf`, '<external-cache-path name="external-cache" path="." />'],
    [`${folders.externalMedia}/a.pdf`, '<external-media-path name="external-media" path="." />'],
    [`${folders.external}/R&"D/a.pdf`, '<external-path name="R&#38;&#34;D" path="R&#38;&#34;D/" />'],
    ['/storage/1A2B-3C4D/a.pdf', '<root-path name="1A2B-3C4D" path="storage/1A2B-3C4D/" />'],
  ])('the error for %s lists the roots and a line that mends it', (file, line) => {
    expect(messageFor(file)).toContain(`"docs": "${folders.cache}/docs"`);
    expect(messageFor(file)).toContain(line);
    const added = resolveProviderPaths(parseProviderPaths(`<paths>${line}</paths>`), folders);
    const mended = createPathStrategy({ authority: 'p', roots: [...roots, ...added] });
    expect(mended.getFileForUri(mended.getUriForFile(file))).toBe(file);
    expect(mended.roots).toHaveLength(2);
  });

  test('the error holds no control characters', () => {
    expect(messageFor('/a/\u001b[2J\u009b/b').replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
  });
});

test('the textual strategy refuses relative paths', () => {
  expect(() => createPathStrategy({ authority: 'p', roots: [{ name: 'a', dir: 'a' }] })).toThrow(
    expect.objectContaining({
      code: 'INVALID_ROOT',
      message: expect.stringContaining('createRealPathStrategy'),
    }),
  );
});

describe('slips', () => {
  const roots = [{ name: 'r', dir: '/r' }];
  const strategy = createPathStrategy({ authority: 'a', roots });

  test.each([
    [() => strategy.getUriForFile(new URL('file:///r/a')), 'INVALID_PATH', /must be a string/],
    [() => strategy.getUriForFile('/r/'), 'NO_ROOT', /the root "r" itself/],
    [() => strategy.getFileForUri(undefined), 'INVALID_URI', /not undefined/],
    [() => createPathStrategy({ roots }), 'INVALID_ROOT', /authority/],
    [() => createPathStrategy({ authority: 'a', roots: { r: '/r' } }), 'INVALID_ROOT', /must be a list/],
    [() => androidFolders(), 'INVALID_PATH', /application id/],
    [() => parseProviderPaths('paths.xml'), 'INVALID_XML', /not a file name/],
  ])('are named: %#', (call, code, message) => {
    expect(outcomeOf(call)).toMatchObject({ code, message: expect.stringMatching(message) });
  });

  test('a null display name is none', () => {
    expect(strategy.getUriForFile('/r/a', { displayName: null })).toBe('content://a/r/a');
  });
});

test("the line for a folder beside an app's files holds for any build variant and user", () => {
  const strategy = createPathStrategy({ authority: 'a', roots: [] });
  const { message } = outcomeOf(() => strategy.getUriForFile('/data/user/0/com.acme/app_flutter/a.pdf'));
  const line = '<files-path name="app_flutter" path="../app_flutter/" />';
  expect(message).toContain(line);
  const roots = resolveProviderPaths(
    parseProviderPaths(line),
    androidFolders('com.acme.debug', { userId: 10 }),
  );
  expect(
    createPathStrategy({ authority: 'a', roots }).getUriForFile(
      '/data/user/10/com.acme.debug/app_flutter/a.pdf',
    ),
  ).toBe('content://a/app_flutter/a.pdf');
});

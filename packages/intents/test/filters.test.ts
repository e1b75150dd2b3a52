import { androidVectors } from '@fileferry/tooling/testing/vectors';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { matchCode } from '../src/filters/match.ts';
import { Action, Category, matchesFilter, resolveIntent } from '../src/index.ts';

const withoutEmpty = (value) =>
  JSON.parse(
    JSON.stringify(value, (_key, field) =>
      field === null || (Array.isArray(field) && field.length === 0) ? undefined : field,
    ),
  );

const matchesPath = (kind, value, path) =>
  matchesFilter(
    { schemes: ['x'], authorities: [{ host: 'h' }], paths: [{ kind, value }] },
    { data: `x://h${path}` },
  );

describe('matching', () => {
  test.each(androidVectors('intent-filters'))('as Android, case %#', ({ filter, intent, matches, code }) => {
    expect(matchCode(filter, intent)).toBe(code);
    expect(matchesFilter(filter, intent)).toBe(matches);
    expect(matchesFilter(withoutEmpty(filter), withoutEmpty(intent))).toBe(matches);
  });

  test('a scheme-specific part skips the host, and after a miss only a host can match', () => {
    const filter = { schemes: ['package'], schemeSpecificParts: [{ kind: 'prefix', value: 'com.a' }] };
    const withHost = { ...filter, authorities: [{ host: 'h' }] };
    expect(matchesFilter(withHost, { data: 'package:com.a.b' })).toBe(true);
    expect(matchesFilter(filter, { data: 'package://h/' })).toBe(false);
    expect(matchesFilter(withHost, { data: 'package://h/' })).toBe(true);
  });

  test.each([
    ['/.*\\.pdf', '/a.pdf', false],
    ['/[^.]+\\.pdf', '/a.pdf', true],
    ['/a{2}', '/aaa', false],
    ['/a{2,}b*', '/aaa', true],
    ['/[a\\]0-2-]+', '/]1-a', true],
  ])('the advanced pattern %s on %s', (pattern, path, matches) => {
    expect(matchesPath('advancedPattern', pattern, path)).toBe(matches);
  });

  test.each(['/[a', '*a', '/a{1', '/a**', '/\\'])('the advanced pattern %s is refused', (pattern) => {
    expect(() => matchesPath('advancedPattern', pattern, '/a')).toThrow(
      expect.objectContaining({ code: 'INVALID_FILTER' }),
    );
  });

  test('a pattern never takes a path that the same regular expression refuses', () => {
    const pattern = fc.array(fc.constantFrom('a', 'b', '.', 'a*', '.*b'), { maxLength: 4 });
    const path = fc.string({ unit: fc.constantFrom('a', 'b'), maxLength: 5 });
    fc.assert(
      fc.property(fc.constantFrom('pattern', 'advancedPattern'), pattern, path, (kind, pieces, text) => {
        fc.pre(matchesPath(kind, `/${pieces.join('')}`, `/${text}`));
        expect(text).toMatch(new RegExp(`^${pieces.join('')}$`));
      }),
    );
  });
});

describe('resolving', () => {
  const view = { actions: [Action.VIEW], categories: [Category.DEFAULT] };
  const web = { ...view, schemes: ['https'] };
  const receivers = [
    { id: 'browser', filters: [web] },
    { id: 'site', filters: [web, { ...web, authorities: [{ host: 'example.com' }] }] },
    { id: 'no default', filters: [{ ...web, categories: [] }] },
    { id: 'no action', filters: [{ ...web, actions: [] }] },
    { id: 'preferred', filters: [{ ...web, priority: 1 }] },
    { id: 'any type', filters: [{ ...view, types: ['*/*'] }] },
    { id: 'bare', filters: [view] },
  ];

  test.each([
    [{ action: Action.VIEW, data: 'https://example.com/' }, ['preferred', 'site', 'browser']],
    [{ data: 'https://example.org/' }, ['preferred', 'browser', 'site']],
    [{ action: Action.VIEW, type: 'image/png', data: 'content://p/a' }, ['any type']],
    [{ action: Action.VIEW }, ['bare']],
    [{ action: Action.VIEW, type: 'nonsense' }, []],
    [{}, []],
  ])('%j', (intent, ids) => {
    expect(resolveIntent(receivers, intent).map(({ id }) => id)).toEqual(ids);
  });
});

test.each([
  { actions: Action.SEND_MULTIPLE },
  { actions: [Action.SHARE] },
  { schemes: ['https'], authorities: ['example.com'] },
  { paths: ['/docs'] },
  { paths: [{ kind: 'glob', value: '*' }] },
])('the malformed filter %j is refused', (filter) => {
  expect(() => matchesFilter(filter, { action: Action.SEND })).toThrow(
    expect.objectContaining({ code: 'INVALID_FILTER' }),
  );
});

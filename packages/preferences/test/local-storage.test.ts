import { describePreferenceStorage } from '@fileferry/tooling/contracts/preference-storage';
import { expect, it } from 'vitest';
import { createLocalStorage } from '../src/local-storage.ts';
import { failure, openStore } from './support/stores.ts';
import { stubWindow } from './support/window.ts';

describePreferenceStorage('localStorage', () => {
  stubWindow();
  return () => createLocalStorage('app');
});

it.each([
  ['not JSON', 'DAMAGED'],
  ['null', 'DAMAGED'],
  ['{"theme":"dark"}', 'DAMAGED'],
  ['{"version":1,"revision":1,"entries":[["n","float","x"]]}', 'DAMAGED'],
  ['{"version":2}', 'NEWER_FORMAT'],
])('refuses and keeps the item %s', async (item, code) => {
  const { localStorage } = stubWindow();
  localStorage.setItem('app', item);
  await expect(openStore({ storage: createLocalStorage('app') })).rejects.toEqual(failure(code, /"app"/));
  expect(localStorage.getItem('app')).toBe(item);
});

it('says so where there is no localStorage', () => {
  expect(() => createLocalStorage('app')).toThrow(failure('STORAGE_FAILED', /no localStorage/));
});

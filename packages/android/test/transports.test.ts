import { Capacitor } from '@capacitor/core';
import { afterEach, describe, expect, test, vi } from 'vitest';
import * as capacitor from '../src/capacitor.ts';
import type { Android, Transport } from '../src/index.ts';
import * as reactNative from '../src/react-native.ts';
import * as withoutReactNative from '../src/without-react-native.ts';
import { startDevice } from './device/device.ts';
import { describeOnAndroid } from './device/jvm.ts';
import { expectContent, files, reaches, STALL, serve } from './download/helpers.ts';

// React Native cannot load in Node. The Metro test in hosts.test.ts resolves the real one.
const reactNativeHost = vi.hoisted(() => ({ Platform: { OS: '' }, TurboModuleRegistry: { get: vi.fn() } }));
vi.mock('react-native', () => reactNativeHost);

/** Stands where the host's native side does, and passes its messages on to `core`. */
type Host = (platform: 'android' | 'ios', core?: Transport) => Android;

const inReactNative: Host = (platform, core) => {
  reactNativeHost.Platform.OS = platform;
  const module = core && {
    call: core.call,
    onEvent: (listener) => ({ remove: core.subscribe((name, json) => listener({ name, json })) }),
  };
  reactNativeHost.TurboModuleRegistry.get.mockImplementation(
    (name) => (name === 'Fileferry' && module) || null,
  );
  return reactNative.createAndroid();
};

const inCapacitor: Host = (platform, core) => {
  if (platform === 'android') vi.stubGlobal('androidBridge', {});
  else vi.stubGlobal('webkit', { messageHandlers: { bridge: {} } });
  const methods = [{ name: 'call', rtype: 'promise' }, { name: 'addListener' }, { name: 'removeListener' }];
  const removers = [];
  Object.assign(Capacitor, {
    PluginHeaders: core ? [{ name: 'Fileferry', methods }] : [],
    nativePromise: async (_plugin, _method, { method, json }) => ({ json: await core.call(method, json) }),
    nativeCallback(_plugin, method, { callbackId }, listener) {
      if (method === 'removeListener') return removers[callbackId]();
      return removers.push(core.subscribe((name, json) => listener({ name, json }))) - 1;
    },
  });
  return capacitor.createAndroid();
};

const HOSTS = [
  ['Capacitor', inCapacitor],
  ['React Native', inReactNative],
];

async function expectUnsupported(android: Android, reason: string) {
  const calls = [
    android.getAppInfo(),
    android.share({ text: 'hello' }),
    android.download('http://127.0.0.1/', { to: '/file' }).result,
    android.download('http://127.0.0.1/', { media: { collection: 'downloads' } }).result,
    android.openPreferences(),
    android.openSqlite('app.db'),
  ];
  const unsupported = {
    status: 'rejected',
    reason: { code: 'UNSUPPORTED', message: expect.stringContaining(reason) },
  };
  expect(await Promise.allSettled(calls)).toMatchObject(calls.map(() => unsupported));
}

afterEach(() => void vi.unstubAllGlobals());

describe('away from Android', () => {
  test.each(HOSTS)('%s on iOS fails every call with UNSUPPORTED', (_, host) =>
    expectUnsupported(host('ios'), 'this is ios'),
  );

  test('so does Capacitor on the web', () => expectUnsupported(capacitor.createAndroid(), 'this is web'));

  test("so does React Native's entry in a web bundle", () =>
    expectUnsupported(withoutReactNative.createAndroid(), 'works only on Android'));

  test.each(HOSTS)('%s says so when the app was built without the native code', (_, host) =>
    expectUnsupported(host('android'), 'built without'),
  );
});

describeOnAndroid('on Android', () => {
  test.each(HOSTS)("%s's entry carries calls and events, and leaves no listener behind", async (_, host) => {
    const { transport } = await startDevice();
    let listeners = 0;
    const android = host('android', {
      call: transport.call,
      subscribe(listener) {
        const stop = transport.subscribe(listener);
        listeners++;
        return () => {
          listeners--;
          stop();
        };
      },
    });
    const { server, url, to } = await serve([STALL]);
    const task = android.download(url, { to });
    await reaches(task, { bytes: 70_000 });
    server.release();
    await task.result;
    expectContent(to, files.v1);
    await expect.poll(() => listeners).toBe(0);
  });
});

/// <reference path="./react-native.d.ts" />
import { Platform, TurboModuleRegistry } from 'react-native';
import type { Transport } from '../transport.ts';
import { notAndroid, unsupportedTransport } from './unsupported.ts';

/** `specs/NativeFileferry.ts`, as React Native presents it. */
interface FileferryModule {
  call(method: string, json: string): Promise<string>;
  onEvent(listener: (event: { name: string; json: string }) => void): { remove(): void };
}

/** Reaches the core through React Native's TurboModules. */
export function createReactNativeTransport(): Transport {
  if (Platform.OS !== 'android') return unsupportedTransport(notAndroid(Platform.OS));
  const module = TurboModuleRegistry.get<FileferryModule>('Fileferry');
  if (!module) {
    return unsupportedTransport(
      'The app was built without the Fileferry module. Rebuild it after installing @fileferry/android. ' +
        'Expo Go cannot load it: use a development build.',
    );
  }
  return {
    call: (method, json) => module.call(method, json),
    subscribe(listener) {
      const subscription = module.onEvent(({ name, json }) => listener(name, json));
      return () => subscription.remove();
    },
  };
}

import { Capacitor, type PluginListenerHandle, registerPlugin } from '@capacitor/core';
import type { Transport } from '../transport.ts';
import { notAndroid, unsupportedTransport } from './unsupported.ts';

const NAME = 'Fileferry';

/** `FileferryPlugin.java`, as Capacitor presents it. */
interface FileferryPlugin {
  call(args: { method: string; json: string }): Promise<{ json: string }>;
  addListener(
    event: 'event',
    listener: (event: { name: string; json: string }) => void,
  ): Promise<PluginListenerHandle>;
}

/** Capacitor allows each plugin one registration in a page. */
let registered: FileferryPlugin | undefined;

/** Reaches the core through Capacitor. */
export function createCapacitorTransport(): Transport {
  if (Capacitor.getPlatform() !== 'android') return unsupportedTransport(notAndroid(Capacitor.getPlatform()));
  if (!Capacitor.isPluginAvailable(NAME)) {
    return unsupportedTransport(
      'The app was built without the Fileferry plugin. Make @fileferry/android a direct dependency, ' +
        'run "npx cap sync android" and rebuild.',
    );
  }
  registered ??= registerPlugin<FileferryPlugin>(NAME);
  const plugin = registered;
  return {
    call: async (method, json) => (await plugin.call({ method, json })).json,
    subscribe(listener) {
      // Capacitor removes a listener some time later, and delivers events until then.
      let listening = true;
      const handle = plugin.addListener('event', ({ name, json }) => listening && listener(name, json));
      return () => {
        if (listening) void handle.then(({ remove }) => remove());
        listening = false;
      };
    },
  };
}

import type { Page } from 'playwright-core';
import { connectDevice, type DeviceJvm } from '../../../packages/android/test/device/launch.ts';

/** The size of a common phone's screen, in CSS pixels. */
export const SCREEN = { width: 390, height: 800 };

/** The installed app, with a browser's page for its WebView. */
export interface SimulatedPhone {
  /** Starts the launcher's activity anew, by default as from the home screen. */
  launch(action?: string): Promise<void>;
  /** Runs a method of `InstalledApp.java`, or with `device.` before its name a control of the test device. */
  ask<Result>(method: string, args?: object): Promise<Result>;
  close(): Promise<void>;
}

type Interfaces = Record<string, string[]>;

interface Response {
  status: number;
  contentType: string;
  headers: Record<string, string>;
  body: string;
  mayNavigate: boolean;
}

/** Source for each frame, which gets the interfaces as it does in a WebView. */
function interfaceScript(interfaces: Interfaces): string {
  return `for (const [name, methods] of Object.entries(${JSON.stringify(interfaces)})) {
    window[name] = Object.fromEntries(methods.map((method) => [method, (...args) => void toJava({ name, method, args })]));
  }`;
}

/** Installs the app on a new device, and joins `page` to its WebView. `onFault` hears what Java threw. */
export async function connectPhone(
  jvm: DeviceJvm,
  apiLevel: 24 | 35,
  page: Page,
  onFault: (error: unknown) => void,
): Promise<SimulatedPhone> {
  const { transport, close } = connectDevice(jvm, apiLevel);
  let isOpen = true;
  const fail = (error: unknown): void => void (isOpen && onFault(error));

  async function ask<Result>(method: string, args: object = {}): Promise<Result> {
    const { value, error } = JSON.parse(await transport.call(method, JSON.stringify(args)));
    if (error) throw new Error(`${method}: ${error.message}`);
    return value;
  }

  // Not `page.evaluate`, whose calls may overtake each other.
  const devTools = await page.context().newCDPSession(page);
  async function evaluate({ script, id }: { script: string; id: number }): Promise<void> {
    const done = await devTools
      .send('Runtime.evaluate', { expression: script, returnByValue: true })
      .catch(() => undefined);
    if (id > 0) await ask('scriptResult', { id, json: JSON.stringify(done?.result.value ?? null) });
  }

  let loading = Promise.resolve();
  async function load({ url, interfaces }: { url: string; interfaces: Interfaces }): Promise<void> {
    await page.addInitScript(interfaceScript(interfaces));
    await page.goto(url);
  }

  transport.subscribe((name, json) => {
    if (name === 'script') evaluate(JSON.parse(json)).catch(fail);
    if (name === 'load') loading = load(JSON.parse(json));
  });
  page.on('console', (message) => ask('console', { text: message.text() }).catch(fail));
  await page.exposeFunction('toJava', (call: object) => ask('invoke', call).catch(fail));
  await page.context().route('**/*', async (route) => {
    const response = await ask<Response | undefined>('request', { url: route.request().url() }).catch(fail);
    const isRefused = !response || (route.request().isNavigationRequest() && !response.mayNavigate);
    await (isRefused
      ? route.abort('aborted')
      : route.fulfill({ ...response, body: Buffer.from(response.body, 'base64') })
    ).catch(() => {});
  });
  await ask('device.useHost', { className: 'dev.fileferry.demo.simulator.InstalledApp', classPath: [] });

  return {
    ask,
    async launch(action) {
      await page.goto('about:blank');
      await ask('launch', { action });
      await loading;
    },
    close() {
      isOpen = false;
      return close();
    },
  };
}

import { AndroidError } from '../errors.ts';
import type { Transport } from '../transport.ts';
import { unsupportedTransport } from './unsupported.ts';

/** `WebViewBridge.Entrance`, as a WebView presents it. */
interface Host {
  connect(): void;
  call(key: string, id: number, method: string, json: string): void;
}

type Message =
  ['ready'] | ['refused'] | ['reply', id: number, json: string] | ['event', name: string, json: string];

/** What the host finds in the page. Every transport of the page is this one, as a second key would end the first. */
interface Page extends Transport {
  key: string;
  receive(...message: Message): void;
}

function connect(host: Host): Page {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  const key = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
  const replies = new Map<number, (json: string) => void>();
  const listeners = new Set<(name: string, json: string) => void>();
  let lastId = 0;
  let decide = (_isAdmitted: boolean): void => {};
  const admission = new Promise<boolean>((resolve) => {
    decide = resolve;
  });

  return {
    key,
    receive(...message) {
      if (message[0] === 'reply') {
        replies.get(message[1])?.(message[2]);
        replies.delete(message[1]);
      } else if (message[0] === 'event') for (const listener of listeners) listener(message[1], message[2]);
      else decide(message[0] === 'ready');
    },
    async call(method, json) {
      if (!(await admission)) {
        const message = `The app's WebViewBridge was made for another origin than this page's, ${location.origin}.`;
        throw new AndroidError('DENIED', message);
      }
      return new Promise((resolve) => {
        replies.set(++lastId, resolve);
        host.call(key, lastId, method, json);
      });
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}

/** Reaches the core through a `dev.fileferry.webview.WebViewBridge`. */
export function createWebViewTransport(): Transport {
  const scope: typeof globalThis & { FileferryHost?: Host; FileferryPage?: Page } = globalThis;
  const host = scope.FileferryHost;
  if (!host || window.top !== window) {
    return unsupportedTransport('This is not the top page of an Android WebView that has a WebViewBridge.');
  }
  if (!scope.FileferryPage) {
    scope.FileferryPage = connect(host);
    host.connect();
  }
  return scope.FileferryPage;
}

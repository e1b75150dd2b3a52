import { type Android, createAndroid as createOnTransport } from './android.ts';
import { createWebViewTransport } from './hosts/webview-transport.ts';

export { AndroidError } from './errors.ts';

/** The API in an app's own WebView, which has a `WebViewBridge`. Anywhere else every call fails with `UNSUPPORTED`. */
export function createAndroid(): Android {
  return createOnTransport(createWebViewTransport());
}

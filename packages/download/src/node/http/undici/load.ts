/// <reference path="./modules.d.ts" />
// undici's index also loads fetch, WebSocket, caches and mocks, and installs a global dispatcher. The few
// modules needed here load in a third of the time, but their paths are not promised, so the index stands by.
import type * as undici from 'undici';

type Undici = typeof undici;

async function loadIndex(): Promise<Undici> {
  // A CommonJS module's default export is all of it, however it is loaded or bundled.
  return (await import('undici')).default as unknown as Undici;
}

/** What it takes to connect to a server directly. */
export function loadDirect(): Promise<Pick<Undici, 'Agent' | 'buildConnector'>> {
  return import('./direct.ts').catch(loadIndex);
}

/** The agent that goes through proxies. */
export function loadProxyAgent(): Promise<Undici['EnvHttpProxyAgent']> {
  return import('undici/lib/dispatcher/env-http-proxy-agent.js').then(
    (module) => module.default,
    async () => (await loadIndex()).EnvHttpProxyAgent,
  );
}

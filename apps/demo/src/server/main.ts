import type { Hono } from 'hono';
import { messageOf } from '../core/errors.ts';
import { createApp } from './http/app.ts';
import { type LoopbackServer, listenOnLoopback } from './http/listen.ts';
import { openHub } from './hub.ts';
import { createHome } from './locations.ts';
import { isPortTaken } from './ports.ts';

const DEFAULT_PORT = 4747;

function readPort(text: string | undefined): number | undefined {
  if (!text) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new Error(`PORT must be a number from 0 to 65535, not ${JSON.stringify(text)}.`);
}

async function listen(app: Hono, port: number | undefined): Promise<LoopbackServer> {
  try {
    return await listenOnLoopback(app, port ?? DEFAULT_PORT);
  } catch (cause) {
    if (!isPortTaken(cause)) throw cause;
    if (port === undefined) return listenOnLoopback(app, 0);
    throw new Error(`Port ${port} is in use or not allowed. Set PORT to another.`, { cause });
  }
}

/** No proxy can reach the sample origin. */
function exemptLoopbackFromProxy(): void {
  const exempt = process.env.no_proxy ?? process.env.NO_PROXY;
  if (exempt !== '*') process.env.no_proxy = [exempt, '127.0.0.1', 'localhost'].filter(Boolean).join(',');
}

function fail(error: unknown): never {
  console.error(`fileferry: ${messageOf(error)}`);
  process.exit(1);
}

async function main(): Promise<void> {
  const port = readPort(process.env.PORT);
  exemptLoopbackFromProxy();
  const home = await createHome();
  const hub = await openHub(home);
  const server = await listen(createApp(hub), port);

  // Ctrl+C arrives twice under npm, so the listeners stay: the second must not cut the tidying short.
  const interrupted = new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve));
  console.log(`fileferry is running at ${server.url}/\nYour files are in ${home}\nPress Ctrl+C to stop.`);
  await interrupted;
  await server.close();
  await hub.close();
}

main().then(() => process.exit(0), fail);

import { AsyncLocalStorage } from 'node:async_hooks';
import type { Grants } from '@fileferry/grants';
import { Action, createDispatcher, type Intent, viewIntent } from '@fileferry/intents';
import { createResolver } from '@fileferry/provider';
import type { FileProvider } from '@fileferry/provider/node';
import { Refusal } from '../../core/errors.ts';
import type { ViewerInfo } from '../../core/state.ts';
import { VIEWERS } from './viewers.ts';

/** "Open with", by way of a VIEW intent. */
export interface OpenWith {
  /** The viewers whose filters match the file. */
  viewersFor(uri: string): Promise<ViewerInfo[]>;
  /** Sends the file to one viewer, and gives its answer to the page's request. */
  open(uri: string, viewer: string, request: Request): Promise<Response>;
}

const HUB = 'hub';

/** Registers the viewers. Each is granted a file only while it handles the intent that names it. */
export function createOpenWith(provider: FileProvider, grants: Grants): OpenWith {
  const resolver = createResolver({ grants, providers: [provider] });
  const dispatcher = createDispatcher({
    grants,
    ownerOf: (authority) => (authority === provider.authority ? HUB : undefined),
    // The page is the chooser: every intent arrives with its receiver named.
    choose: () => undefined,
  });
  // Intents and their results are JSON, so the HTTP exchange travels beside them.
  const exchanges = new AsyncLocalStorage<{ request: Request; response?: Response }>();

  for (const { id, types, respond } of VIEWERS) {
    dispatcher.register({
      id,
      filters: [{ actions: [Action.VIEW], types }],
      async handle({ data }) {
        const exchange = exchanges.getStore();
        if (!exchange || !data) return;
        exchange.response = await respond(await resolver.as(id).openFile(data), exchange.request);
      },
    });
  }

  const intentFor = async (uri: string): Promise<Intent> =>
    viewIntent(uri, { type: await provider.getType(uri) });

  return {
    async viewersFor(uri) {
      const receivers = dispatcher.resolve(await intentFor(uri));
      const matching = VIEWERS.filter((viewer) => receivers.some(({ id }) => id === viewer.id));
      return matching.map(({ id, label, shows }) => ({ id, label, shows }));
    },
    async open(uri, viewer, request) {
      const intent = { ...(await intentFor(uri)), package: viewer };
      const exchange: { request: Request; response?: Response } = { request };
      await exchanges.run(exchange, () => dispatcher.dispatch(intent, { from: HUB }));
      if (!exchange.response) throw new Refusal('The viewer gave no answer.');
      return exchange.response;
    },
  };
}

import type { Discovery } from '../discovery/discovery.ts';
import { API_PREFIX, LEGACY_INFO_PATH, MAX_DESCRIPTION_BYTES } from '../protocol/constants.ts';
import { parseDescription } from '../protocol/description.ts';
import type { Inbox } from '../receive/inbox.ts';
import type { Self } from '../self.ts';
import type { Outgoing } from '../send/outgoing.ts';
import { type Answer, type Exchange, readJson, refuse } from './exchange.ts';
import type { Routes } from './server.ts';

/** The parts of a device that requests reach. They are read on each request, as some start after the server. */
export interface DeviceParts {
  self: Self;
  inbox: Inbox | undefined;
  discovery: Discovery | undefined;
  readonly outgoing: Set<Outgoing>;
}

/** The protocol's routes. */
export function createRoutes(parts: DeviceParts): Routes {
  const notReceiving = refuse(403, 'This device is not receiving');

  function info(): Answer {
    const { port: _port, protocol: _protocol, ...json } = parts.self.description;
    return { status: 200, json };
  }

  async function register({ caller, request }: Exchange): Promise<Answer> {
    const description = parseDescription(await readJson(request, MAX_DESCRIPTION_BYTES));
    parts.discovery?.registered(caller, description);
    return info();
  }

  /** Senders and receivers both cancel by calling the other's server. */
  function cancel({ caller, query }: Exchange): Answer {
    const sessionId = query.get('sessionId');
    parts.inbox?.cancel(caller, sessionId);
    if (sessionId) for (const outgoing of parts.outgoing) outgoing.cancelledByPeer(sessionId);
    return { status: 200 };
  }

  return new Map<string, (exchange: Exchange) => Answer | Promise<Answer>>([
    [`GET ${LEGACY_INFO_PATH}`, info],
    [`GET ${API_PREFIX}info`, info],
    [`POST ${API_PREFIX}register`, register],
    [`POST ${API_PREFIX}prepare-upload`, (exchange) => parts.inbox?.offer(exchange) ?? notReceiving],
    [`POST ${API_PREFIX}upload`, (exchange) => parts.inbox?.upload(exchange) ?? notReceiving],
    [`POST ${API_PREFIX}cancel`, cancel],
  ]);
}

import type { Discovery } from '../discovery/discovery.ts';
import { API_PREFIX } from '../protocol/constants.ts';
import type { Inbox } from '../receive/inbox.ts';
import type { Self } from '../self.ts';
import type { Outgoing } from '../send/outgoing.ts';
import type { Answer, Exchange } from './exchange.ts';
import { introductionRoutes } from './introduction.ts';
import type { Routes } from './server.ts';

/** The parts of a device that requests reach. They are read on each request, as some start after the server. */
export interface DeviceParts {
  self: Self;
  readonly inbox: Inbox | undefined;
  discovery: Discovery | undefined;
  readonly outgoing: Set<Outgoing>;
}

/** The protocol's routes. */
export function createRoutes(parts: DeviceParts): Routes {
  const { inbox } = parts;

  /** Senders and receivers both cancel by calling the other's server. */
  function cancel({ caller, query }: Exchange): Answer {
    const sessionId = query.get('sessionId');
    inbox?.cancel(caller, sessionId);
    if (sessionId) for (const outgoing of parts.outgoing) outgoing.cancelledByPeer(sessionId);
    return { status: 200 };
  }

  const routes = new Map(
    introductionRoutes(
      () => parts.self,
      (caller, description) => parts.discovery?.registered(caller, description),
    ),
  );
  if (inbox)
    routes.set(`POST ${API_PREFIX}prepare-upload`, inbox.offer).set(`POST ${API_PREFIX}upload`, inbox.upload);
  return routes.set(`POST ${API_PREFIX}cancel`, cancel);
}

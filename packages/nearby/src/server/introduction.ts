import { API_PREFIX, LEGACY_INFO_PATH, MAX_DESCRIPTION_BYTES } from '../protocol/constants.ts';
import { type Description, parseDescription } from '../protocol/description.ts';
import type { Self } from '../self.ts';
import { type Answer, type Caller, type Exchange, readJson, refuse } from './exchange.ts';
import type { Route } from './server.ts';

/** The routes of a device that says who it is and takes nothing. Later routes of the same name replace them. */
export function introductionRoutes(
  getSelf: () => Self,
  onRegister: (caller: Caller, description: Description) => void = () => {},
): [string, Route][] {
  function info(): Answer {
    const { port: _port, protocol: _protocol, ...json } = getSelf().description;
    return { status: 200, json };
  }

  async function register({ caller, request }: Exchange): Promise<Answer> {
    onRegister(caller, parseDescription(await readJson(request, MAX_DESCRIPTION_BYTES)));
    return info();
  }

  const notReceiving = (): Answer => refuse(403, 'This device is not receiving');
  return [
    [`GET ${LEGACY_INFO_PATH}`, info],
    [`GET ${API_PREFIX}info`, info],
    [`POST ${API_PREFIX}register`, register],
    [`POST ${API_PREFIX}prepare-upload`, notReceiving],
    [`POST ${API_PREFIX}upload`, notReceiving],
  ];
}

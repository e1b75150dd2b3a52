import { GrantError } from '../errors.ts';

/** What the store needs of a Redis client. A connected `redis` (node-redis) client fits as it is. */
export interface RedisCommander {
  sendCommand(args: string[]): Promise<unknown>;
}

/** What the store needs of a cluster: what node-redis's `createCluster` gives, connected. */
export interface RedisClusterCommander {
  readonly masters: readonly unknown[];
  sendCommand(firstKey: string, isReadonly: boolean, args: string[]): Promise<unknown>;
}

/** The ways in which the store talks to either kind of client. */
export interface Connection {
  /** Sends a command to the primary that holds `key`. Keys are sent as they are. */
  send(key: string, args: string[]): Promise<unknown>;
  /** `key` as the client's own commands would send it, which is behind the client's `keyPrefix`. */
  prefixed(key: string): Promise<string>;
}

interface Scripting {
  eval?(script: string, options: { keys: string[] }): Promise<unknown>;
}

/** Connects through `client`, and fails any call that takes longer than `timeoutMs`. */
export function connectionOf(client: RedisCommander | RedisClusterCommander, timeoutMs: number): Connection {
  if (typeof client?.sendCommand !== 'function' || 'defineCommand' in client || 'getMasterNode' in client) {
    throw new GrantError(
      'INVALID_ARGUMENT',
      'Pass a connected client, pool or cluster of node-redis. Wrap ioredis as { sendCommand: (args) => ' +
        'client.call(...args) }, and a sentinel as { sendCommand: (args) => client.sendCommand(false, args) }.',
    );
  }

  // Clients queue commands while they reconnect. A check must fail instead of waiting for that.
  function inTime(call: () => Promise<unknown>): Promise<unknown> {
    let timer: ReturnType<typeof setTimeout>;
    return new Promise((resolve, reject) => {
      timer = setTimeout(() => reject(new Error(`Redis did not answer in ${timeoutMs} ms`)), timeoutMs);
      call().then(resolve, reject);
    }).finally(() => clearTimeout(timer));
  }

  return {
    // A replica may not have seen a revoke yet, so no command counts as read-only.
    send: (key, args) =>
      inTime(() => ('masters' in client ? client.sendCommand(key, false, args) : client.sendCommand(args))),
    async prefixed(key) {
      // Clients, pools and clusters each keep the setting elsewhere, but all apply it to a script's keys.
      const probe = async (): Promise<unknown> =>
        (client as Scripting).eval?.('return KEYS[1]', { keys: [key] });
      return String((await inTime(probe)) ?? key);
    },
  };
}

import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { setFlagsFromString } from 'node:v8';

const BEFORE_CONNECT = 'undici:client:beforeConnect';

/**
 * Stops V8 from optimising undici's WebAssembly parser. That takes longer than a small download and
 * delays the exit, all to parse one set of headers. It waits for the first connection because Node
 * cannot use its precompiled modules once a flag has changed.
 */
export function skipParserOptimisation(): void {
  subscribe(BEFORE_CONNECT, function setFlags() {
    unsubscribe(BEFORE_CONNECT, setFlags);
    setFlagsFromString('--no-wasm-dynamic-tiering --no-wasm-tier-up');
  });
}

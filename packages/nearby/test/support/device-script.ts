// A device in a process of its own. Takes its options as JSON, reads sends from stdin, and prints events.
import { createInterface } from 'node:readline';
import { startNearby } from '../../src/node.ts';

const print = (event, data = {}) => console.log(JSON.stringify({ event, ...data }));
const { receive, ...options } = JSON.parse(process.argv[2]);

const nearby = await startNearby({
  ...options,
  receive: receive && {
    ...receive,
    onOffer: () => true,
    onTransfer: (transfer) => transfer.subscribe(({ progress }) => print('progress', progress)),
    onComplete: (receipt) => print('complete', receipt),
  },
});
print('ready', { host: nearby.host, port: nearby.port });
nearby.peers.subscribe((peers) => print('peers', { peers }));

for await (const line of createInterface({ input: process.stdin })) {
  const { to, alias, items, ...sendOptions } = JSON.parse(line);
  const peer = to ?? nearby.peers.getSnapshot().find((found) => found.alias === alias);
  await nearby.send(peer, items, sendOptions).result.then(
    (result) => print('result', result),
    ({ code, message }) => print('result', { code, message }),
  );
}
await nearby.close();

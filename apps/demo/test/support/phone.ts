// Another device on the network. It takes one order a line on stdin, and answers each with a line.
import { createInterface } from 'node:readline';
import { startNearby } from '@fileferry/nearby/node';

const [dir, hubAddress] = process.argv.slice(2);
const phone = await startNearby({
  alias: '<b>Phone</b>',
  deviceType: 'mobile',
  discovery: true,
  receive: { dir, onOffer: () => true },
});

const orders = {
  peers: () => phone.peers.getSnapshot().map(({ alias }) => alias),
  send: ({ name, pin }) =>
    phone.send(hubAddress, { name, data: 'from the phone' }, { pin }).result.then(
      () => 'SENT',
      (error) => error.code,
    ),
  get: ({ url }) =>
    // A connection that was kept open would report a closed port as a reset.
    fetch(url, { headers: { connection: 'close' } }).then(
      (response) => response.text(),
      (error) => error.cause.code,
    ),
};

for await (const line of createInterface({ input: process.stdin })) {
  const { order, ...details } = JSON.parse(line);
  console.log(JSON.stringify(await orders[order](details)));
}

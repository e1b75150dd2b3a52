// Prints what is said in the LocalSend multicast group, and says there each line of stdin.
import { createSocket } from 'node:dgram';
import { createInterface } from 'node:readline';

const socket = createSocket({ type: 'udp4', reuseAddr: true });
socket.on('message', (datagram) => console.log(`${datagram}`));
socket.bind(53317, () => {
  socket.addMembership('224.0.0.167');
  socket.setMulticastLoopback(false);
  console.log('ready');
  createInterface({ input: process.stdin }).on('line', (line) => socket.send(line, 53317, '224.0.0.167'));
});

// The reference tus server, storing in the given folder. Prints its port.
import { createServer } from 'node:http';
import { FileStore } from '@tus/file-store';
import { Server } from '@tus/server';

const datastore = new FileStore({ directory: process.argv[2] });
const tus = new Server({ path: '/files', datastore, maxSize: 100_000_000 });
const server = createServer((request, response) => tus.handle(request, response));
server.listen(0, '127.0.0.1', () => console.log(server.address().port));

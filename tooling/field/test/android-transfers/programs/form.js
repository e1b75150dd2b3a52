// Answers each form with what busboy, the parser behind Express's multer, found in it. Prints its port.
import { createHash } from 'node:crypto';
import { createServer } from 'node:http';
import busboy from 'busboy';

const server = createServer((request, response) => {
  const parts = [];
  const parser = busboy({ headers: request.headers, defParamCharset: 'utf8' });
  parser.on('field', (name, value) => parts.push({ name, value }));
  parser.on('file', (name, stream, { filename, mimeType }) => {
    const hash = createHash('sha256');
    stream.on('data', (chunk) => hash.update(chunk));
    stream.on('end', () => parts.push({ name, filename, mimeType, sha256: hash.digest('hex') }));
  });
  parser.on('error', (error) => response.writeHead(400).end(error.message));
  parser.on('close', () => response.end(JSON.stringify(parts)));
  request.pipe(parser);
});
server.listen(0, '127.0.0.1', () => console.log(server.address().port));

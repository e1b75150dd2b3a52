// Preloaded under Wine, for two things that fail there in any Node program.
const { createReadStream, writeSync } = require('node:fs');
const { Socket } = require('node:net');
const { Writable } = require('node:stream');

// Wine 8 refuses the keep-alive options that Node sets on a socket, which would fail every connection.
Socket.prototype.setKeepAlive = function () {
  return this;
};

// Node cannot open a pipe that comes from Linux as a stream, but can read and write it as a file.
const writerTo = (fd) => new Writable({ write: (chunk, _encoding, done) => done(void writeSync(fd, chunk)) });
Object.defineProperties(process, {
  stdin: { value: createReadStream('', { fd: 0 }) },
  stdout: { value: writerTo(1) },
  stderr: { value: writerTo(2) },
});

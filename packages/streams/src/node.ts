export { StreamError } from './errors.ts';
export { copy } from './node/copy.ts';
export { pipe } from './node/pipe.ts';
export { capSize, digest, observeReadable, throttle } from './node/readable.ts';
export { observeWritable } from './node/writable.ts';

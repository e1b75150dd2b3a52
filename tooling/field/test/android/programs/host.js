// What React Native gives a bundle, over lines to and from the test. There is no crypto, URL or TextDecoder.
const { AbortController } = require('abort-controller/dist/abort-controller');
const base64 = require('base-64');

const immediates = [];
const waiting = new Map();
const listeners = new Set();
let lastId = 0;

export const send = (message) => print(`@${JSON.stringify(message)}`);

function ask(request, onAnswer) {
  waiting.set(++lastId, onAnswer);
  send({ id: lastId, ...request });
  return lastId;
}

Object.assign(globalThis, {
  AbortController,
  atob: base64.decode,
  btoa: base64.encode,
  console: { error: (error) => send({ error: `${error}` }) },
  performance: { now: Date.now },
  setImmediate: (run) => immediates.push(run),
  queueMicrotask: (run) => immediates.push(run),
  setTimeout: (run, delayMs = 0) => ask({ delayMs }, () => run()),
  clearTimeout: (id) => waiting.delete(id),
  receive({ id, json, event }) {
    if (event) for (const listener of listeners) listener(event, json);
    const onAnswer = waiting.get(id);
    waiting.delete(id);
    onAnswer?.(json);
    while (immediates.length > 0) immediates.shift()();
  },
});

// The Hermes of React Native 0.80 has these. The last one that was published as a program does not.
Array.prototype.at ??= function (index) {
  return this[index < 0 ? this.length + index : index];
};
Promise.allSettled ??= (promises) =>
  Promise.all(
    [...promises].map((promise) =>
      Promise.resolve(promise).then(
        (value) => ({ status: 'fulfilled', value }),
        (reason) => ({ status: 'rejected', reason }),
      ),
    ),
  );

export const transport = {
  call: (method, json) => new Promise((resolve) => ask({ method, json }, resolve)),
  subscribe(listener) {
    listeners.add(listener);
    return () => listeners.delete(listener);
  },
};

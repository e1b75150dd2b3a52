/** So long that a lease ends only when the simulated clock jumps. */
export const LEASE_MS = 1e9;

/** A database as one process sees it: after a crash nothing it does arrives, and an open transaction is lost. */
export function mortal(db, life) {
  const guard = (sql) =>
    Object.fromEntries(
      ['all', 'get', 'run', 'runMany'].map((method) => [
        method,
        async (...args) => {
          if (--life.statementsLeft < 0) throw new Error('crashed');
          return sql[method](...args);
        },
      ]),
    );
  return { ...guard(db), transaction: (work, options) => db.transaction((tx) => work(guard(tx)), options) };
}

/** Holds every request and reply until the scenario delivers, repeats or loses it, in any order. */
export function createNetwork() {
  const messages = [];
  const network = {
    reliable: false,
    call: (handle) =>
      new Promise((resolve, reject) => {
        if (network.reliable) return resolve(handle());
        const lose = () => reject(new Error('lost'));
        const deliver = () => {
          const reply = handle();
          messages.push({ lose, deliver: () => resolve(reply) });
        };
        messages.push({ lose, deliver });
      }),
    act(action, pick) {
      if (messages.length === 0) return;
      const index = pick % messages.length;
      const [message] = action === 'repeat' ? [messages[index]] : messages.splice(index, 1);
      message[action === 'lose' ? 'lose' : 'deliver']();
    },
    heal() {
      network.reliable = true;
      while (messages.length > 0) network.act('deliver', 0);
    },
  };
  return network;
}

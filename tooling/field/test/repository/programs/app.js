import { createRepository } from '@fileferry/repository';
import { createRestRemote } from '@fileferry/repository/rest';
import { openSqlite } from '@fileferry/sqlite/node';

const db = await openSqlite(':memory:');

export const [, , scenario, origin] = process.argv;

export function open(name, rest, options) {
  return createRepository({ db, name, key: (item) => item.id, remote: createRestRemote(rest), ...options });
}

/** Talks to the server behind the repository's back. */
export async function call(method, url, body, headers) {
  const init = {
    method,
    body: JSON.stringify(body),
    headers: { 'content-type': 'application/json', ...headers },
  };
  const response = await fetch(url, init);
  if (!response.ok) throw new Error(`${method} ${url}: ${response.status} ${await response.text()}`);
  return response.status === 204 ? undefined : response.json();
}

/** A `fetch` that loses the reply to the first POST. */
export function losingOneReply() {
  let lost = false;
  return async (url, init) => {
    const response = await fetch(url, init);
    if (lost || init.method !== 'POST') return response;
    lost = true;
    throw new Error('The connection dropped.');
  };
}

export const titles = (items) => items.map(({ title }) => title).sort();
export const statuses = async (repository) => (await repository.outbox()).map(({ status }) => status);
export const outcome = (sync) =>
  sync.then(
    () => 'synced',
    (error) => (error.loginExpired ? 'login' : error.message),
  );

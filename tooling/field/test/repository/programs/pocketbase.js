import { call, losingOneReply, open, origin, outcome, scenario, statuses, titles } from './app.js';

const url = `${origin}/api/collections/notes/records`;
let session;

async function signIn(name) {
  const login = { identity: `${name}@example.com`, password: 'long enough' };
  const { token, record } = await call('POST', `${origin}/api/collections/users/auth-with-password`, login);
  session = { headers: { authorization: token }, owner: record.id };
}

// The lines of the manual, apart from the page size.
const documented = {
  url,
  method: 'PATCH',
  serverKeys: true,
  headers: () => session.headers,
  loginCheck: { url: '/api/collections/users/auth-refresh', method: 'POST' },
};
const note = (id, title) => ({ id, title, owner: session.owner });
const served = async () => (await call('GET', `${url}?perPage=99`, undefined, session.headers)).items;

const scenarios = {
  async pages() {
    await signIn('pages');
    for (let row = 0; row < 45; row++) await call('POST', url, note(undefined, 'row'), session.headers);
    const notes = await open('notes', documented);
    for (const title of ['one', 'two']) await notes.put(note('draft', title));
    await notes.sync();
    const { id } = await notes.get('draft');
    await call('PATCH', `${url}/${id}`, { done: true }, session.headers);
    for (const title of ['three', 'four']) await notes.update(id, (stored) => ({ ...stored, title }));
    await notes.sync();
    const uncounted = await open('uncounted', { ...documented, url: `${url}?skipTotal=1` });
    await uncounted.refresh();
    const { title, done } = (await served()).find((stored) => stored.id === id);
    return { counts: [await notes.count(), await uncounted.count()], title, done };
  },

  async ids() {
    await signIn('ids');
    const notes = await open('notes', { url, headers: session.headers, fetch: losingOneReply() });
    for (const title of ['one', 'two']) await notes.put(note('abcdefghij12345', title));
    await notes.sync();
    return { served: titles(await served()), outbox: await statuses(notes) };
  },

  async expiring() {
    await signIn('expiring');
    let canSignIn = false;
    const onLoginExpired = () => canSignIn && signIn('expiring');
    const notes = await open('notes', documented, { onConflict: 'server-wins', onLoginExpired });
    for (const id of ['a', 'b', 'c']) await notes.put(note(id, id));
    await notes.sync();
    const paused = [];
    for (const write of [
      () => {},
      () => notes.update('a', (stored) => ({ ...stored, title: 'edited' })),
      () => notes.delete('b'),
      () => notes.put(note('d', 'd')),
    ]) {
      session.headers = { authorization: `${session.headers.authorization}x` };
      canSignIn = false;
      await write();
      paused.push([await outcome(notes.sync()), await notes.count(), await statuses(notes)]);
      canSignIn = true;
      await notes.sync();
    }
    return { paused, served: titles(await served()) };
  },

  async switching() {
    await signIn('first');
    const notes = await open('notes', documented);
    await notes.put(note('sent', 'sent'));
    await notes.sync();
    await notes.put(note('unsent', 'unsent'));
    const refusal = await notes.clear().catch((error) => error.code);
    const syncing = outcome(notes.refresh());
    await notes.clear({ discardUnsent: true });
    await signIn('second');
    await syncing;
    const before = await notes.list();
    await notes.sync();
    return { refusal, shown: [before, await notes.list()], served: await served() };
  },
};

console.log(JSON.stringify(await scenarios[scenario]()));

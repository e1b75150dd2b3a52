import { call, open, origin, statuses, titles } from './app.js';

const url = `${origin}/posts`;
const posts = await open('posts', { url: `${url}?_page=1&_limit=2` });
await posts.refresh();
await posts.put({ id: 'new', title: 'created' });
await posts.update(1, (post) => ({ ...post, title: 'edited' }));
await posts.delete(2);
await posts.delete(3);
await call('DELETE', `${url}/3`);
await posts.sync();
const firstTwo = await open('first two', { url: `${url}?_limit=2` });
await firstTwo.refresh();
const limited = await firstTwo.count();
const [shown, served] = [titles(await posts.list()), titles(await call('GET', url))];
console.log(JSON.stringify({ shown, served, outbox: await statuses(posts), limited }));

import { once } from 'node:events';
import express from 'express';
import jsonServer from 'json-server';
import { chromium } from 'playwright-core';

const [, , executablePath, django] = process.argv;
const posts = () => jsonServer.router({ posts: [1, 2, 3].map((id) => ({ id })) });
const app = express()
  .use('/package', express.static('node_modules/@fileferry/repository/dist'))
  .get('/', (_, response) => response.send('<!doctype html>'))
  .use((_, response, next) => {
    response.set('access-control-allow-origin', '*');
    next();
  })
  .use('/exposed', posts())
  .use('/hidden', (_, response, next) => {
    const { writeHead } = response;
    response.writeHead = (...args) => {
      response.removeHeader('access-control-expose-headers');
      return writeHead.apply(response, args);
    };
    next();
  })
  .use('/hidden', posts());
const servers = [app.listen(0, '127.0.0.1'), app.listen(0, '127.0.0.1')];
await Promise.all(servers.map((server) => once(server, 'listening')));
const [own, other] = servers.map((server) => `http://127.0.0.1:${server.address().port}`);

async function inPage([other, django]) {
  const { createRestRemote } = await import('/package/rest.js');
  const { signal } = new AbortController();
  const pull = (url) =>
    createRestRemote({ url: `${url}/posts?_page=1&_limit=2` })
      .pull({ signal })
      .then(
        ({ more }) => more,
        (error) => error.message,
      );
  const remote = createRestRemote({ url: `${django}/browsed/` });
  const { item: base } = await remote.push(
    { id: 'a', op: 'put', key: 'draft', item: { id: 'draft', title: 'a' } },
    { signal },
  );
  const edit = { id: 'b', op: 'put', key: base.id, base, item: { ...base, title: 'b' } };
  const { item } = await remote.push(edit, { signal });
  return {
    relative: await pull('hidden'),
    exposed: await pull(`${other}/exposed`),
    hidden: await pull(`${other}/hidden`),
    item,
  };
}

const browser = await chromium.launch({ executablePath });
try {
  const page = await browser.newPage();
  await page.goto(own);
  console.log(JSON.stringify(await page.evaluate(inPage, [other, django])));
} finally {
  await browser.close();
  for (const server of servers) server.close();
}

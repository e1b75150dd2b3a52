import { once } from 'node:events';
import { readdirSync, readlinkSync } from 'node:fs';
import { request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { createGrants } from '@fileferry/grants';
import { createGateway } from '@fileferry/provider/node';
import { serve } from '@hono/node-server';
import compression from 'compression';
import express from 'express';
import { Hono } from 'hono';
import { onTestFinished } from 'vitest';
import { ROOT, setUpFiles } from './files.ts';

async function originOf(server) {
  await once(server, 'listening');
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

/** The ways to put a gateway at `/files`. Each gives its origin. */
export const MOUNTS = {
  'its own server': async (gateway) => (await gateway.listen()).url,
  'Express, behind compression': (gateway) =>
    originOf(express().use(compression()).use('/files', gateway.handler).listen(0, '127.0.0.1')),
  Hono(gateway) {
    const app = new Hono().all('/files/*', (context) => gateway.fetch(context.req.raw));
    return originOf(
      serve({ fetch: app.fetch, port: 0, hostname: '127.0.0.1', overrideGlobalObjects: false }),
    );
  },
};

/** A mounted gateway over `tree`. `link` makes a link to a path, and `events` fills as it runs. */
export async function setUpGateway({
  mount = 'its own server',
  tree = {},
  grants = createGrants(),
  ...options
} = {}) {
  const place = setUpFiles(tree);
  const gateway = createGateway({ grants, providers: [place.files], baseUrl: '/files', ...options });
  const origin = await MOUNTS[mount](gateway);
  onTestFinished(gateway.close);
  const events = [];
  gateway.onEvent((event) => events.push(event));
  async function link(name, linkOptions = {}) {
    const made = await gateway.links.create({ uri: `${ROOT}/${name}`, ...linkOptions });
    return { ...made, url: origin + made.url };
  }
  return { ...place, grants, gateway, origin, events, link };
}

/** Starts a request, with its path exactly as it is written. */
export function begin(url, options = {}) {
  const { origin } = new URL(url);
  const headers = { connection: 'keep-alive', ...options.headers };
  const outgoing = request(origin, { path: url.slice(origin.length), agent: false, ...options, headers });
  outgoing.on('error', () => {});
  onTestFinished(() => void outgoing.destroy());
  return outgoing;
}

/** The response to a GET, with its body unread. */
export async function open(url, headers = {}) {
  const [response] = await once(begin(url, { headers }).end(), 'response');
  return response.on('error', () => {});
}

/** A whole exchange. */
export async function ask(url, { body, ...options } = {}) {
  const [response] = await once(begin(url, options).end(body), 'response');
  const bytes = await buffer(response);
  return {
    status: response.statusCode,
    headers: response.headers,
    bytes,
    text: bytes.toString('utf8', 0, 1e6),
  };
}

export const statusOf = async (url, options) => (await ask(url, options)).status;

/** Reads the first chunk of a download, and then hangs up. */
export async function cutShort(url, headers = {}) {
  const response = await open(url, headers);
  const [chunk] = await once(response, 'data');
  response.destroy();
  return chunk;
}

/** The files below `dir` that this process has open. */
export function openFilesIn(dir) {
  return readdirSync('/proc/self/fd').flatMap((fd) => {
    try {
      return [readlinkSync(`/proc/self/fd/${fd}`)].filter((path) => path.startsWith(dir));
    } catch {
      return [];
    }
  });
}

// Plays the LocalSend app 1.18 in both roles, with the demands that it makes beyond the specification.
// It shares no code with the package.
import { createHash, randomUUID, X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { Agent, createServer, request } from 'node:https';
import { buffer } from 'node:stream/consumers';
import { createSecureContext } from 'node:tls';
import { onTestFinished } from 'vitest';

const API = '/api/localsend/v2';
const hex = (bytes) => createHash('sha256').update(bytes).digest('hex');

/** The app ignores names and authorities, but wants valid dates and a valid self-signature. */
export function isAcceptable(der) {
  if (!der) return false;
  const certificate = new X509Certificate(der);
  const isCurrent =
    new Date(certificate.validFrom) < new Date() && new Date() < new Date(certificate.validTo);
  return isCurrent && certificate.verify(certificate.publicKey);
}

const isDescription = (info) =>
  typeof info?.alias === 'string' &&
  /^2\.\d+$/.test(info.version) &&
  /^[0-9A-F]{64}$/.test(info.fingerprint) &&
  Number.isInteger(info.port) &&
  ['http', 'https'].includes(info.protocol) &&
  info.download !== null;

const isFile = ([key, file]) =>
  file.id === key &&
  typeof file.fileName === 'string' &&
  Number.isInteger(file.size) &&
  typeof file.fileType === 'string' &&
  (!file.metadata || /^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-]\d\d:\d\d)$/.test(file.metadata.modified));

/** The app as receiver. `intercept` may answer a request in its place, with `[status, json]`. */
export async function startStrictPeer(identity, { pin = undefined, intercept = (_) => undefined } = {}) {
  const log = { connections: 0, requests: [], files: {}, onDisk: new Map() };
  let session: Record<string, unknown> | undefined;

  function prepare({ query, body, fingerprint }) {
    if (pin !== undefined && query.pin !== pin) return [401];
    const { info, files } = JSON.parse(body);
    if (!isDescription(info) || info.fingerprint !== fingerprint) return [400, { message: 'Bad info' }];
    if (!Object.entries(files).every(isFile)) return [400, { message: 'Bad file' }];
    if (session) return [409];
    const tokens = Object.fromEntries(Object.keys(files).map((id) => [id, `${randomUUID()} &=+`]));
    session = { id: randomUUID(), files, tokens, info };
    log.session = session;
    return [200, { sessionId: session.id, files: tokens }];
  }

  /** LocalSend's command drops folders, and picks a free name when an upload starts without reserving it. */
  function freeName(fileId) {
    const name = session?.files[fileId]?.fileName
      .split(/[/\\]/)
      .at(-1)
      .replace(/[<>:"|?*]/g, '_')
      .toLowerCase();
    let free = name;
    for (let number = 1; log.onDisk.has(free); number++) free = name.replace(/(\.[^.]*)?$/, ` (${number})$1`);
    return free;
  }

  function upload({ query, body, landsAt }) {
    if (session?.id !== query.sessionId || session.tokens[query.fileId] !== query.token) return [403];
    const file = session.files[query.fileId];
    if (body.length !== file.size) return [500];
    if (file.sha256 && file.sha256.toLowerCase() !== hex(body)) return [422];
    log.files[file.fileName] = body.toString();
    log.onDisk.set(landsAt, body.toString());
    delete session.tokens[query.fileId];
    if (Object.keys(session.tokens).length === 0) session = undefined;
    return [200];
  }

  const routes = {
    [`GET ${API}/info`]: () => [200, { alias: 'Strict', version: '2.2', fingerprint: 'x', deviceType: null }],
    [`POST ${API}/prepare-upload`]: prepare,
    [`POST ${API}/upload`]: upload,
    [`POST ${API}/cancel`]: () => [200],
  };

  const tls = {
    cert: identity.certificate,
    key: identity.privateKey,
    requestCert: true,
    rejectUnauthorized: false,
  };
  const server = createServer(tls, async (incoming, response) => {
    const url = new URL(incoming.url, 'https://peer');
    const call = {
      route: url.pathname.split('/').at(-1),
      query: Object.fromEntries(url.searchParams),
      fingerprint: hex(incoming.socket.getPeerCertificate().raw).toUpperCase(),
      landsAt: freeName(url.searchParams.get('fileId')),
      body: await buffer(incoming).catch(() => Buffer.alloc(0)),
    };
    log.requests.push(call);
    const [status, json, headers] =
      (await intercept(call)) ?? routes[`${incoming.method} ${url.pathname}`](call);
    response.writeHead(status, headers).end(json && JSON.stringify(json));
  });
  server.on('connection', () => log.connections++);
  server.prependListener('secureConnection', (socket) => {
    if (!isAcceptable(socket.getPeerCertificate().raw)) socket.destroy();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const { port } = server.address();
  const calls = (route) => log.requests.filter((call) => call.route === route);
  return { server, log, calls, port, address: `127.0.0.1:${port}` };
}

/** The app as sender: it streams with neither Content-Length nor Content-Type, and sends nulls. */
export function strictSender(identity, port, { ownPort = 0 } = {}) {
  const info = {
    alias: 'Strict',
    version: '2.2',
    deviceModel: null,
    deviceType: 'mobile',
    fingerprint: identity.fingerprint,
    port: ownPort,
    protocol: 'https',
    somethingNew: true,
  };

  const secureContext = createSecureContext({ cert: identity.certificate, key: identity.privateKey });
  const agent = new Agent({
    secureContext,
    rejectUnauthorized: false,
    keepAlive: true,
    maxCachedSessions: 0,
  });
  onTestFinished(() => agent.destroy());

  /** Starts a request whose body the caller writes. */
  function open(path, { method = 'POST', headers = {} } = {}) {
    const target = { host: '127.0.0.1', port, path: path.startsWith('/') ? path : `${API}/${path}` };
    const outgoing = request({ ...target, method, headers, agent });
    outgoing.on('error', () => {});
    const reply = once(outgoing, 'response').then(async ([response]) => {
      const certificate = response.socket.getPeerCertificate().raw;
      const text = `${await buffer(response)}`;
      if (!outgoing.writableEnded) outgoing.destroy();
      return { status: response.statusCode, json: text ? JSON.parse(text) : undefined, certificate };
    });
    reply.catch(() => {});
    return { outgoing, reply };
  }

  function post(path, body = '') {
    const { outgoing, reply } = open(path);
    outgoing.write(body);
    outgoing.end();
    return reply;
  }

  const declare = (id, content, extra = {}) => ({
    id,
    fileName: id,
    size: Buffer.byteLength(content),
    fileType: 'application/octet-stream',
    sha256: hex(content).toUpperCase(),
    preview: null,
    metadata: null,
    ...extra,
  });

  async function offer(files, query = '') {
    const body = JSON.stringify({ info, files: Object.fromEntries(files.map((file) => [file.id, file])) });
    const reply = await post(`prepare-upload${query}`, body);
    const pathOf = (id) =>
      `upload?sessionId=${reply.json.sessionId}&fileId=${id}&token=${reply.json.files[id]}`;
    return { ...reply, pathOf, upload: async (id, content) => (await post(pathOf(id), content)).status };
  }

  function get(path) {
    const { outgoing, reply } = open(path, { method: 'GET' });
    outgoing.end();
    return reply;
  }

  return { info, open, post, get, declare, offer };
}

/** Runs in the visitor's browser: `send` uploads one file by tus, and keeps going through cuts and proxies. */
export const TUS_SCRIPT = `
const KIB = 1024;
const RETRY_WAITS_MS = [0, 500, 1000, 2000, 4000, 8000, 15000, 30000, 30000, 30000];
// A proxy limits a request's size, nginx to 1 MiB by default. Pieces grow while that goes well.
const piece = { size: 960 * KIB, max: 64 * KIB * KIB, min: 60 * KIB };

class Problem extends Error {
  constructor(message, isFinal) { super(message); this.isFinal = isFinal; }
}

function ask(method, url, headers, body, onProgress) {
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    // A network that vanishes closes no connection.
    let watchdog;
    const wait = (ms) => { clearTimeout(watchdog); watchdog = setTimeout(() => request.abort(), ms); };
    // Some proxies refuse PATCH.
    request.open(method === 'PATCH' ? 'POST' : method, url);
    const all = { 'Tus-Resumable': '1.0.0', 'X-HTTP-Method-Override': method, ...headers };
    for (const name in all) request.setRequestHeader(name, all[name]);
    request.upload.onprogress = ({ loaded, total }) => { wait(loaded < total ? 30000 : 120000); onProgress?.(loaded); };
    request.onloadend = () => { clearTimeout(watchdog); resolve(request); };
    wait(30000);
    request.send(body);
  });
}

const isOurs = (reply) => reply.getResponseHeader('Tus-Resumable') !== null;

function problemOf(reply) {
  const { status, responseText } = reply;
  if (status === 0) return new Problem('The connection was lost.');
  const mayPass = [408, 423, 429, 500, 502, 503, 504].includes(status);
  if (isOurs(reply)) return new Problem(responseText.trim() || 'The link did not take it (status ' + status + ').', !mayPass);
  const reason = status === 413 ? 'refuses uploads of this size' : mayPass ? 'cannot reach it' : 'did not let the upload through';
  return new Problem('A server in front of this link ' + reason + ' (status ' + status + '). Tell its sender.', !mayPass);
}

function expect(reply) {
  if (isOurs(reply) && reply.status < 300) return reply;
  throw problemOf(reply);
}

// The id of an unfinished upload is kept, so that choosing the file again after a reload resumes it.
function remembered(key, ...id) {
  try {
    if (id.length === 0) return localStorage.getItem(key);
    if (id[0]) localStorage.setItem(key, id[0]);
    else localStorage.removeItem(key);
  } catch {}
}

async function begin(job, href) {
  if (job.id) {
    const reply = await ask('HEAD', href + '?tus=' + job.id);
    if (reply.status !== 404 || !isOurs(reply)) return expect(reply);
  }
  const name = btoa(String.fromCharCode(...new TextEncoder().encode(job.path)));
  const headers = { 'Upload-Length': job.file.size, 'Upload-Metadata': 'filename ' + name + ',keepBoth' };
  const reply = expect(await ask('POST', href, headers));
  job.id = reply.getResponseHeader('Location').split('tus=')[1];
  remembered(job.key, job.id);
  return reply;
}

async function attempt(job, href) {
  let reply = await begin(job, href);
  for (;;) {
    const offset = Number(reply.getResponseHeader('Upload-Offset'));
    if (offset >= job.file.size) return reply.getResponseHeader('Content-Location') ?? encodeURI(job.path);
    if (offset > job.reached) Object.assign(job, { reached: offset, failures: 0 });
    const body = job.file.slice(offset, offset + piece.size);
    const headers = { 'Upload-Offset': offset, 'Content-Type': 'application/offset+octet-stream' };
    const startedAt = Date.now();
    reply = await ask('PATCH', href + '?tus=' + job.id, headers, body, (sent) => job.show(offset + sent));
    const isTooLarge = reply.status === 413 && !isOurs(reply);
    // A proxy that refuses a large body often hangs up before the browser has read why.
    if ((isTooLarge || reply.status === 0) && body.size > piece.min) {
      piece.size = Math.max(piece.min, Math.floor(body.size / 2));
      if (isTooLarge) piece.max = piece.size;
      throw new Problem('The connection was lost.');
    }
    if (reply.status === 409 && isOurs(reply)) throw new Problem(reply.responseText.trim());
    expect(reply);
    if (Date.now() - startedAt < 2000 && body.size === piece.size) piece.size = Math.min(2 * piece.size, piece.max);
  }
}

const isReadable = (file) => file.slice(0, 1).arrayBuffer().then(() => true, () => false);

// Gives the address under which the file was stored.
async function send(job, href) {
  Object.assign(job, { id: job.id ?? remembered(job.key), reached: 0, failures: 0 });
  for (;;) {
    if (!(await isReadable(job.file))) throw new Problem('It cannot be read, or has changed. Choose it again.', true);
    try {
      const stored = await attempt(job, href);
      remembered(job.key, undefined);
      return stored;
    } catch (problem) {
      if (!(problem instanceof Problem) || problem.isFinal || job.failures === RETRY_WAITS_MS.length) throw problem;
      const waitMs = RETRY_WAITS_MS[job.failures++];
      if (job.failures > 1) job.warn(problem.message + ' Trying again…');
      await new Promise((go) => { setTimeout(go, waitMs); addEventListener('online', go, { once: true }); });
    }
  }
}
`;

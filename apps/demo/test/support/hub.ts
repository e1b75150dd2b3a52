import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { startProcess } from '@fileferry/tooling/testing/process';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';

export const MAIN = fileURLToPath(new URL('../../dist/server/main.js', import.meta.url));

/** Starts a hub on a port that another program on this machine may have been handed for a moment. */
async function startWhenFree(options) {
  for (;;) {
    try {
      return await startHub(options);
    } catch (error) {
      if (!error.message.includes('Set PORT to another')) throw error;
    }
  }
}

/** Starts the built hub, on this machine or on a `host` of an isolated network. */
export async function startHub({ home = tempDir(), port = 0, host = { startProcess }, env = {} } = {}) {
  const running = host.startProcess(process.execPath, [MAIN], {
    env: { FILEFERRY_HOME: home, PORT: String(port), ...env },
  });
  const [url] = /http:\S+/.exec(await running.nextLine());
  const path = (name) => join(home, 'hub/files', name);
  const post = (name, input) =>
    fetch(`${url}api/commands/${name}`, { method: 'POST', body: JSON.stringify(input) });

  return {
    url,
    path,
    home,
    process: running,
    /** Puts a file, such as `Documents/a.txt`, into the hub's folders from outside. */
    write(name, content) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), content);
    },
    async call(name, input = {}) {
      const { result, error } = await (await post(name, input)).json();
      if (error) throw new Error(error);
      return result;
    },
    /** The whole state, as a page that has just connected gets it. */
    async state() {
      let text = '';
      for await (const part of (await fetch(`${url}api/state`)).body.pipeThrough(new TextDecoderStream())) {
        text += part;
        if (text.includes('\n\n')) break;
      }
      return JSON.parse(/^data: (.*)$/m.exec(text)[1]);
    },
    /** Ends the process, and starts another over the same state and on the same port. */
    async restart(signal = 'SIGKILL', whileDown = async () => {}) {
      await running.kill(signal);
      await whileDown();
      return startWhenFree({ home, port: Number(new URL(url).port), host });
    },
  };
}

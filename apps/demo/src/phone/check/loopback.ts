import type { Connection, Listen } from '@fileferry/tooling/servers/script-player';
import { onTestFinished } from './runner.ts';

/** `LoopbackSockets.java`, as the WebView presents it. */
declare const LoopbackSockets: {
  listen(server: number): void;
  write(connection: number, base64: string): void;
  closeAll(): void;
};

/** As many bytes as can be the arguments of one call. */
const PIECE_BYTES = 32_768;

let lastServer = 0;

function connectionFor(id: number): Connection {
  return {
    write(bytes) {
      for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
        LoopbackSockets.write(id, btoa(String.fromCharCode(...bytes.subarray(start, start + PIECE_BYTES))));
      }
    },
    end: () => LoopbackSockets.write(id, ''),
  };
}

/** Listens on this device's loopback address until the running case ends. */
export const listenOnLoopback: Listen = (accept) =>
  new Promise((resolve) => {
    const ours = ++lastServer;
    const receivers = new Map<number, (text: string) => void>();
    function hear(event: Event): void {
      const [server, connection, text] = (event as CustomEvent<[number, number, string]>).detail;
      if (server !== ours) return;
      if (connection === 0) resolve(`http://127.0.0.1:${text}`);
      else if (!receivers.has(connection)) receivers.set(connection, accept(connectionFor(connection)));
      receivers.get(connection)?.(text);
    }
    addEventListener('loopback', hear);
    onTestFinished(() => {
      removeEventListener('loopback', hear);
      LoopbackSockets.closeAll();
    });
    LoopbackSockets.listen(ours);
  });

import { startScript } from '@fileferry/tooling/testing/process';

/** Runs a device as a process, on `host` or else on this machine's loopback. */
export async function startDeviceProcess(options, host = { startScript }) {
  const process = host.startScript(new URL('device-script.ts', import.meta.url), [JSON.stringify(options)]);
  const unread = [];

  /** The first event of that kind that passes `test` and has not been returned before. */
  async function next(event, test = (_) => true) {
    for (;;) {
      const index = unread.findIndex((line) => line.event === event && test(line));
      if (index >= 0) return unread.splice(index, 1)[0];
      unread.push(JSON.parse(await process.nextLine()));
    }
  }

  const { port, host: boundTo } = await next('ready');
  return {
    ...process,
    port,
    boundTo,
    next,
    peers: async (count) => (await next('peers', ({ peers }) => peers.length === count)).peers,
    send(request) {
      process.child.stdin.write(`${JSON.stringify(request)}\n`);
      return next('result');
    },
  };
}

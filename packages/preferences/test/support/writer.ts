// A process that uses a preferences file: writer.ts FILE JOB [NAME].
import { readSync, writeSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { openPreferences } from '../../src/node.ts';

const [file, job, name] = process.argv.slice(2);
const encryption = name === 'encrypted' ? { key: new Uint8Array(32) } : undefined;
const prefs = await openPreferences(file, { encryption });

const say = (line) => writeSync(1, `${line}\n`);

/** Blocks the whole process, and whatever lock it holds, until the test sends a byte. */
function waitForTest(line) {
  say(line);
  readSync(0, Buffer.alloc(1));
}

const jobs = {
  async race() {
    waitForTest('ready');
    for (let n = 0; n < 200; n++) {
      await prefs.set(`${name}${n}`, n);
      if (n % 4 === 0) await prefs.update('count', (count = 0) => count + 1);
    }
  },
  async commitForEver() {
    for (let n = prefs.getInt('n', 0) + 1; ; n++) {
      await prefs.edit().putInt('n', n).putString('copy', `${n} `.repeat(2000)).commit();
      say(n);
    }
  },
  async holdLock() {
    let held = false;
    await prefs.transaction((store) => {
      if (!held) waitForTest('locked');
      held = true;
      store.putInt('count', store.getInt('count', 0) + 1);
    });
  },
  applyAndReturn() {
    prefs.edit().putInt('last', 1).apply();
  },
  applyAndExit() {
    jobs.applyAndReturn();
    process.exit(0);
  },
  applyWhileExiting() {
    prefs.edit().putInt('last', -1).apply();
    process.on('exit', () => {
      prefs.edit().putInt('last', 0).apply();
      jobs.applyAndReturn();
    });
    if (encryption) process.exit(0);
  },
  async exitWithOneTooLarge() {
    const small = await openPreferences(file, { maxBytes: 400, onError() {} });
    small.edit().putInt('last', 1).apply();
    small.edit().putString('big', 'x'.repeat(500)).apply();
    process.exit(0);
  },
  async exitInMidWrite() {
    await prefs.set('last', -1);
    const second = await openPreferences(file, { encryption });
    second.edit().putInt('last', 1).apply();
    void prefs.set('other', 1);
    await setImmediate();
    prefs.edit().remove('other').apply();
    process.exit(0);
  },
};

await jobs[job]();

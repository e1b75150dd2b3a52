// Runs in a folder that is a small file system of its own.
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { openPreferences } from '@fileferry/preferences/node';

const BIG = 'x'.repeat(200_000);
const heard = [];
const open = () => openPreferences('settings.xml', { onError: ({ code, key }) => heard.push([code, key]) });
const outcome = (work) =>
  work.then(
    () => 'done',
    ({ code }) => code,
  );

let prefs = await open();
const tooBig = [await outcome(prefs.set('big', BIG))];
prefs.edit().put('applied', BIG).apply();
tooBig.push(await outcome(prefs.set('dark', true)));
tooBig.push(await outcome(prefs.update('count', (count = 0) => count + 1)));
tooBig.push(await outcome(prefs.close()));

prefs = await open();
try {
  writeFileSync('ballast', BIG);
} catch (error) {
  if (error.code !== 'ENOSPC') throw error;
}
const brimFull = [await outcome(prefs.set('late', 1))];
rmSync('ballast');
brimFull.push(await outcome(prefs.close()));

prefs = await open();
console.log(JSON.stringify({ tooBig, brimFull, heard, stored: prefs.getAll(), files: readdirSync('.') }));
await prefs.close();

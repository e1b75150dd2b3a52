import { once } from 'node:events';
import { openPreferences } from '@fileferry/preferences/node';

const [file, times] = process.argv.slice(2);
const prefs = await openPreferences(file);
console.log('ready');
await once(process.stdin.resume(), 'end');
for (let done = 0; done < Number(times); done++) await prefs.update('n', (n = 0) => n + 1);
await prefs.close();

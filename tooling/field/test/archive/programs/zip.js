import { createReadStream, createWriteStream, lstatSync, readdirSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createZip } from '@fileferry/archive/node';

function* entriesOf(folder, prefix) {
  for (const child of readdirSync(folder)) {
    const [path, name] = [join(folder, child), prefix + child];
    const stats = lstatSync(path);
    const kept = { mode: stats.mode, modified: stats.mtime };
    if (stats.isSymbolicLink()) yield { name, linkTo: readlinkSync(path), ...kept };
    else if (stats.isFile()) yield { name, data: () => createReadStream(path), ...kept };
    else yield* [{ name: `${name}/`, ...kept }, ...entriesOf(path, `${name}/`)];
  }
}

const [folder, file] = process.argv.slice(2);
await pipeline(createZip(entriesOf(folder, '')), createWriteStream(file));

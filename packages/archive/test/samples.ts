import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import * as web from '../src/index.ts';
import * as node from '../src/node.ts';

/** Saves bytes as a file of the running test. */
export function saved(bytes: Uint8Array) {
  const file = join(tempDir(), 'archive.zip');
  writeFileSync(file, bytes);
  return file;
}

/** The bytes of a ZIP that Python writes; `body` has the open archive as `z`. */
export function pythonZip(body: string) {
  const script = `import io, sys, struct, zipfile, zlib, warnings
warnings.simplefilter('ignore')
out = io.BytesIO()
z = zipfile.ZipFile(out, 'w', zipfile.ZIP_DEFLATED)
def link(name, target):
    info = zipfile.ZipInfo(name); info.external_attr = 0o120777 << 16; z.writestr(info, target)
${body}
z.close()
sys.stdout.buffer.write(out.getvalue())`;
  return execFileSync('python3', ['-c', script], { maxBuffer: 2 ** 28 });
}

async function contentsOf(entries) {
  const files = entries.filter((entry) => entry.kind === 'file');
  return Object.fromEntries(
    await Promise.all(files.map(async (file) => [file.name, await buffer(file.stream())])),
  );
}

/** The portable and the Node implementation behind one shape. `read` gives each file's bytes by name. */
export const flavours = [
  {
    name: 'portable',
    api: web,
    read: async (bytes: Uint8Array, options = {}) => contentsOf((await web.openZip(bytes, options)).entries),
  },
  {
    name: 'Node',
    api: node,
    async read(bytes: Uint8Array, options = {}) {
      const zip = await node.openZip(saved(bytes), options);
      return contentsOf(zip.entries).finally(zip.close);
    },
  },
];

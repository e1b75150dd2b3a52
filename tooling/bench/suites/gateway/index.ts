import type { Bench } from '../../harness/bench.ts';
import { largeFile } from './large-file.ts';
import { revokeDelay } from './revoke-delay.ts';
import { slowClients } from './slow-clients.ts';
import { smallFiles } from './small-files.ts';
import { tusUpload } from './tus-upload.ts';

/** Serving through a link, with its grant checked in SQLite on every request. */
export async function run(bench: Bench): Promise<void> {
  await largeFile(bench);
  await tusUpload(bench, 'memory');
  await tusUpload(bench, 'disk');
  await smallFiles(bench);
  await slowClients(bench);
  await revokeDelay(bench);
}

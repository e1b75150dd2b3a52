// npm run bench -- [SUITE…] [--only TEXT] [--quick]
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import type { Bench } from './harness/bench.ts';
import { describeMachine, TABLE_HEAD, tableRow } from './harness/report.ts';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: 'boolean' }, only: { type: 'string', default: '' } },
});
const suitesUrl = new URL('suites/', import.meta.url);

async function runSuite(name: string): Promise<void> {
  const cleanUps: (() => unknown)[] = [];
  const scratchIn = (parent: string): string => {
    const dir = mkdtempSync(join(parent, 'fileferry-bench-'));
    cleanUps.push(() => rmSync(dir, { recursive: true, force: true }));
    return dir;
  };
  const bench: Bench = {
    memoryDir: scratchIn(existsSync('/dev/shm') ? '/dev/shm' : tmpdir()),
    diskDir: scratchIn(tmpdir()),
    scaled: (amount) => (flags.quick ? Math.ceil(amount / 10) : amount),
    wants: (caseName) => caseName.toLowerCase().includes(flags.only.toLowerCase()),
    record: (finding) => console.log(tableRow(finding)),
    onEnd: (cleanUp) => void cleanUps.push(cleanUp),
  };
  console.log(`\n## ${name}\n\n${TABLE_HEAD}`);
  try {
    const suite: { run(bench: Bench): Promise<void> } = await import(`${suitesUrl}${name}/index.ts`);
    await suite.run(bench);
  } catch (error) {
    console.error(error);
    process.exitCode = 1;
  } finally {
    for (const cleanUp of cleanUps.reverse()) await cleanUp();
  }
}

const known = readdirSync(suitesUrl);
const unknown = positionals.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${known.join(', ')}.`);
  process.exit(2);
}
console.log(`${describeMachine()}${flags.quick ? '. Quick run: sizes are a tenth of those named.' : ''}`);
for (const name of positionals.length > 0 ? positionals : known) await runSuite(name);

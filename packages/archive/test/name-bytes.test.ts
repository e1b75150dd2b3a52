import { buffer } from 'node:stream/consumers';
import { createZip, openZip } from '@fileferry/archive';
import { expect, test } from 'vitest';

const entry = (name) => ({ name, nameBytes: Buffer.from(name, 'latin1') });

test('nameBytes are stored as they are, with no encoding stated', async () => {
  const bytes = await buffer(createZip([entry('d\x95\\/'), entry('d\x95\\/\x8e\x86'), { name: 'é' }]));
  const zip = await openZip(new Blob([bytes]), { nameEncoding: 'shift_jis' });
  expect(zip.entries.map(({ name }) => name)).toEqual(['d表/', 'd表/紙', 'é']);
});

test.each([
  [[{ name: 'a', nameBytes: Buffer.from('../a') }], 'outside'],
  [[{ name: 'a', nameBytes: Buffer.from('a/') }], 'nameBytes'],
  [[{ name: 'a', nameBytes: 'a' }], 'nameBytes'],
  [[entry('é'), entry('é')], 'twice'],
])('nameBytes are checked like a name: %#', async (entries, problem) => {
  await expect(buffer(createZip(entries))).rejects.toThrow(problem);
});

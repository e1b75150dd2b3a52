import fc from 'fast-check';
import { expect, it } from 'vitest';
import { FileImage } from '../src/node/file-image.ts';
import { serializePreferences } from '../src/xml.ts';

const key = fc.constantFrom('a', 'b', 'é', '<', '🚢');
const entry = fc.record({ key, type: fc.constant('string'), value: fc.string({ unit: key, maxLength: 3 }) });
const batch = fc.record({
  clear: fc.constantFrom(false, false, false, true),
  remove: fc.uniqueArray(key, { maxLength: 3 }),
  put: fc.uniqueArray(entry, { selector: ({ key }) => key, maxLength: 3 }),
});

it('writes, after any changes, the bytes that formatting the whole file gives', () => {
  fc.assert(
    fc.property(fc.array(batch, { maxLength: 12 }), (batches) => {
      const expected = new Map();
      let image = FileImage.parse(undefined, 1000);
      for (const { clear, remove: named, put } of batches) {
        const remove = named.filter((each) => !put.some(({ key }) => key === each));
        if (clear) expected.clear();
        for (const each of remove) expected.delete(each);
        for (const each of put) expected.set(each.key, each);
        image = image.after({ clear, remove, put });
        expect(image.bytes.toString()).toBe(serializePreferences(expected.values()));
      }
    }),
  );
});

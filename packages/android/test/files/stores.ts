import { listTree } from '@fileferry/tooling/testing/archive-cases';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describe } from 'vitest';
import { API_LEVELS } from '../device/device.ts';
import { documentUri, put } from '../device/other-app.ts';
import { shareDevice } from '../device/shared-device.ts';

/** Each kind of place that holds files, as the location of a folder on this machine's disk. */
export const STORES = {
  'a path': (dir) => dir,
  'a document tree': (dir) => documentUri('tree', dir),
  'a cloud tree': (dir) => documentUri('tree', dir, 'cloud'),
};

/** An empty folder of a store. `at` names what is below it, and `dir` is where the disk has it. */
export function folderIn(store: keyof typeof STORES) {
  const dir = tempDir();
  const folder = STORES[store](dir);
  return {
    dir,
    folder,
    at: (path: string) => ({ folder, path }),
    put: async (path: string, content: string) => put(`${dir}/${path}`, content),
    tree: async () => listTree(dir),
  };
}

/** Runs `body` for each store at each API level. */
export function describeEachStore(body): void {
  describe.each(API_LEVELS)('at API %i', (apiLevel) => {
    const device = shareDevice(apiLevel);
    describe.each(Object.keys(STORES))('in %s', (store) =>
      body({ store, apiLevel, device, setUp: () => ({ ...device(), ...folderIn(store) }) }),
    );
  });
}

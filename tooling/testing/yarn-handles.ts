import { open } from 'node:fs/promises';
import { onTestFinished, vi } from 'vitest';

/** For the running test, takes from `FileHandle` the methods that Yarn's Plug'n'Play leaves out of its own. */
export async function useYarnHandles(): Promise<void> {
  const handle = await open(process.execPath);
  await handle.close();
  for (const method of ['sync', 'datasync', 'utimes', 'readv']) {
    const spy = vi.spyOn(Object.getPrototypeOf(handle), method).mockImplementation(() => {
      throw new Error('Method not implemented.');
    });
    onTestFinished(() => spy.mockRestore());
  }
}

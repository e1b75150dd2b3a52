import { useEffect, useState } from 'react';
import { attempt } from '../ui/toasts.tsx';
import { addFiles, type Incoming } from './uploads.ts';

async function filesUnder(entry: FileSystemEntry): Promise<Incoming[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [{ name: entry.fullPath.slice(1), file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: Incoming[][] = [];
  for (;;) {
    // A reader gives a folder in portions, and then an empty one.
    const portion = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (portion.length === 0) return found.flat();
    for (const child of portion) found.push(await filesUnder(child));
  }
}

async function filesOf(item: DataTransferItem): Promise<Incoming[]> {
  const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
  if (entry?.isDirectory) return filesUnder(entry);
  return file ? [{ name: file.name, file }] : [];
}

/** Adds the files and folders that are dropped anywhere on the page. Tells whether some hover over it. */
export function useDrop(folder: string): boolean {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    function handle(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setOver(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null));
      if (event.type !== 'drop') return;
      attempt(
        Promise.all([...event.dataTransfer.items].map(filesOf)).then((found) =>
          addFiles(folder, found.flat()),
        ),
      );
    }
    const controller = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      addEventListener(type, handle, { signal: controller.signal });
    }
    return () => controller.abort();
  }, [folder]);
  return isOver;
}

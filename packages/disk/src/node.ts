export { makeFolder, syncFolder } from './node/folders.ts';
export { followLinks, tryHardLink, trySymlink } from './node/links.ts';
export { type Lock, tryLock } from './node/lock.ts';
export { type MoveOptions, moveIntoPlace, moveIntoPlaceSync } from './node/move.ts';
export { moveAllIntoPlace } from './node/move-all.ts';
export { type SaveOptions, saveFile, saveFileSync } from './node/save.ts';
export { scratchPath, sweepDrafts } from './node/scratch.ts';
export { type UpdateOptions, updateFile, updateFileSync } from './node/update.ts';

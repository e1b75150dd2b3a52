export { PathError } from './errors.ts';
export { type DesktopFolders, type DesktopFoldersOptions, desktopFolders } from './folders/desktop.ts';
export { pathFromBytes, pathToBytes } from './names/bytes.ts';
export { claimUniqueName, moveToUniqueName } from './names/claim.ts';
export { createRealPathStrategy } from './strategy/real-paths.ts';

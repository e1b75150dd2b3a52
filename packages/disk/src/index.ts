export { isScratchName } from './scratch-name.ts';

export { createLocalStorage } from './storage/local-storage.ts';

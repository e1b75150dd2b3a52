// Expo looks for this file by name.
export { default } from './dist/expo.js';

export { default } from './dist/expo.js';

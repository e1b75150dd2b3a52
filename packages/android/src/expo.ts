export { withFileferry as default } from './expo/plugin.ts';

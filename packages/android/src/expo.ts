export type { FileferryPluginOptions } from './expo/options.ts';
export { withFileferry as default } from './expo/plugin.ts';

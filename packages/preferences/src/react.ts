export { type SetPreference, usePreference } from './store/use-preference.ts';

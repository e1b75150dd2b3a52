import { describePreferenceStorage } from '@fileferry/tooling/contracts/preference-storage';
import { createMemoryStorage } from '../src/index.ts';

describePreferenceStorage('memory', () => {
  const storage = createMemoryStorage();
  return () => storage;
});

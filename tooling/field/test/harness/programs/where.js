import { parseXml } from '@fileferry/xml';

const found = await import('vitest').then(
  () => true,
  () => false,
);
console.log(
  JSON.stringify({ root: parseXml('<a/>').name, from: import.meta.resolve('@fileferry/xml'), found }),
);

import { install } from './pnpm.js';

console.error('Installing dependencies…');
install(process.argv.slice(2));

// `npm run test:field`. It builds nothing here: the suite builds the packages that its chosen tests install.
import { install, pnpm } from './pnpm.js';

install([]);
pnpm(['--silent', '--filter=@fileferry/field', 'field', ...process.argv.slice(2)]);

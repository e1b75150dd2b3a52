// Builds the command when npm installs this repository from git. A contributor's `pnpm install` skips it.
import { basename } from 'node:path';
import { installAndBuild } from './pnpm.js';

if (!basename(process.env.npm_execpath ?? '').includes('pnpm')) {
  // The command is one bundle and needs no declarations, which are most of a build's time.
  process.env.FILEFERRY_NO_TYPES = '1';
  installAndBuild(['fileferry']);
}

// Builds the command when npm installs this repository from git. A contributor's `pnpm install` skips it.
import { basename } from 'node:path';
import { installAndBuild } from './pnpm.js';

if (!basename(process.env.npm_execpath ?? '').includes('pnpm')) installAndBuild(['fileferry']);

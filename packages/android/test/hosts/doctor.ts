import { startScript } from '@fileferry/tooling/testing/process';
import type { App } from './app.ts';

const cli = new URL('../../../../apps/cli/src/main.ts', import.meta.url);

/** What `fileferry doctor` makes of an app: its errors, and the roots of each fileferry provider. */
export async function doctor(app: App) {
  const { stdout, stderr } = await startScript(cli, ['doctor', '.', '--json'], { cwd: app.dir }).result;
  if (stdout === '') throw new Error(stderr);
  const { findings, providers } = JSON.parse(stdout);
  return {
    errors: findings.filter(({ severity }) => severity === 'error'),
    ownWarnings: findings.filter((finding) => /fileferry[/.]/.test(JSON.stringify(finding))),
    roots: Object.fromEntries(
      providers
        .filter((provider) => provider.class.startsWith('dev.fileferry.'))
        .map(({ authorities, roots }) => [authorities.join(), roots.map(({ name }) => name)]),
    ),
  };
}

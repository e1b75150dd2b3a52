import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import type { TestProcess } from '@fileferry/tooling/testing/process';
import { install, outputOf, type Project } from '../../src/project.ts';

/** What `programs/app.js` imports. */
export const APP_PACKAGES: string[] = [
  'archive',
  'download',
  'nearby',
  'preferences',
  'provider',
  'repository',
  'sqlite',
].map((id) => `@fileferry/${id}`);

/** The SQLite driver that Node 20 needs. */
export const LIBSQL = 'libsql@0.5.29';

/** The app that every platform runs. */
export const programs: URL = new URL('programs', import.meta.url);

/** Somewhere that the app runs. */
export interface Platform {
  /** The folder in which jobs get folders of their own. */
  disk: string;
  /** Starts a job of `programs/jobs.js`, given as its name and arguments. */
  start(job: string[], cwd: string): TestProcess;
}

/** A platform that also runs the `fileferry` command. */
export interface Runtime extends Platform {
  command(args: string[], cwd: string): TestProcess;
}

/** One test's folder on a platform, and the app started in it. */
export interface Workplace {
  dir: string;
  start(...job: string[]): TestProcess;
  /** Runs a job to its end, and gives what it printed. */
  run(...job: string[]): Promise<unknown>;
  /** Starts a job that prints a value and then waits. */
  begin<T = string>(...job: string[]): Promise<WaitingJob<T>>;
}

/** A job that waits for the test. */
export interface WaitingJob<T> {
  value: T;
  /** Lets it go on to its next stop. */
  next(): Promise<unknown>;
  /** Lets it finish, which it must do by itself and without an error. */
  finish(): Promise<unknown>;
}

/** Installs the app with npm, together with the command and `extras`. */
export function installApp(...extras: string[]): Promise<Project> {
  return install([...APP_PACKAGES, 'fileferry', LIBSQL, ...extras], { programs });
}

/** The platform on which a runtime, given with its first arguments, runs the installed app and command. */
export function runtime(
  project: Project,
  [program = '', ...flags]: string[],
  env: NodeJS.ProcessEnv = {},
): Runtime {
  const start = (script: string, args: string[], cwd: string): TestProcess =>
    project.start(program, [...flags, script, ...args], { cwd, env: { FILEFERRY_HOME: 'home', ...env } });
  return {
    disk: project.dir,
    start: (job, cwd) => start(join(project.dir, 'app.js'), job, cwd),
    command: (args, cwd) => start(project.command, args, cwd),
  };
}

/** A new folder on the platform's disk. */
export function workplace(platform: Platform): Workplace {
  const dir = mkdtempSync(join(platform.disk, 'job-'));
  const start = (...job: string[]): TestProcess => platform.start(job, dir);
  return {
    dir,
    start,
    run: async (...job) => JSON.parse(await outputOf(start(...job))),
    async begin(...job) {
      const running = start(...job);
      return {
        value: JSON.parse(await running.nextLine()),
        next() {
          running.child.stdin.write('\n');
          return running.nextLine();
        },
        finish() {
          running.child.stdin.end('\n');
          return outputOf(running);
        },
      };
    },
  };
}

import type { SpawnOptionsWithoutStdio } from 'node:child_process';
import { cpSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { startProcess, type TestProcess } from '@fileferry/tooling/testing/process';
import { createProject, userEnvironment } from '../../checks/src/consumer.ts';
import { runFolder } from './run-folder.ts';
import { findPackage, tarballs } from './tarballs.ts';

/** A user's project outside the checkout. The processes that it starts are killed when the test ends. */
export interface Project {
  dir: string;
  /** The installed command's script, for starting it on another host or runtime. */
  command: string;
  /** A user's environment, with a home folder of the project's own. */
  env: NodeJS.ProcessEnv;
  /** Starts any program, by default in `dir`. `options.env` adds to `env`. */
  start(command: string, args?: string[], options?: SpawnOptionsWithoutStdio): TestProcess;
  /** Starts one of the project's programs, named by its path below `dir`. */
  node(program: string, args?: string[], options?: SpawnOptionsWithoutStdio): TestProcess;
  /** Starts the installed `fileferry` command. */
  fileferry(args: string[], options?: SpawnOptionsWithoutStdio): TestProcess;
}

/** What else goes into a project. */
export interface InstallOptions {
  /** A folder whose files are copied into the project, where they import what is installed. */
  programs?: URL;
  /** Whether dependencies may run their install scripts. */
  scripts?: boolean;
}

/** The project in `dir`, however it was installed. */
export function openProject(dir: string): Project {
  const home = join(dirname(dir), 'home');
  mkdirSync(home, { recursive: true });
  // Processes inherit whatever is not overridden, so what a user lacks is set to undefined.
  const unset = Object.fromEntries(Object.keys(process.env).map((name) => [name, undefined]));
  const env = { ...unset, ...userEnvironment(), HOME: home, XDG_DATA_HOME: undefined };
  const command = join(dir, 'node_modules/fileferry/dist/main.js');
  const start: Project['start'] = (program, args, options) =>
    startProcess(program, args, { cwd: dir, ...options, env: { ...env, ...options?.env } });
  return {
    dir,
    command,
    env,
    start,
    node: (program, args = [], options) => start(process.execPath, [join(dir, program), ...args], options),
    fileferry: (args, options) => start(process.execPath, [command, ...args], options),
  };
}

/**
 * Installs packages with npm into a new project. Ours (`@fileferry/download`, `fileferry`) come from
 * their tarballs; the others, such as `tus-js-client@4.3.1`, from the registry.
 */
export async function install(specs: string[], { programs, scripts }: InstallOptions = {}): Promise<Project> {
  const ours = await tarballs(specs);
  const others = specs.filter((spec) => !findPackage(spec));
  const dir = await createProject(runFolder(), [...ours.values(), ...others], { scripts });
  if (programs) cpSync(programs, dir, { recursive: true });
  return openProject(dir);
}

/** What the process printed, once it has ended well. Otherwise rejects, quoting all its output. */
export async function outputOf({ result }: TestProcess): Promise<string> {
  const { code, signal, stdout, stderr } = await result;
  if (code !== 0) throw new Error(`The process ended with ${code ?? signal}:\n${stdout}${stderr}`);
  return stdout;
}

import { isUtf8 } from 'node:buffer';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { CliError } from '../failure.ts';
import { printNote } from '../terminal/output.ts';
import { askSecret } from '../terminal/prompt.ts';
import type { GetFlags } from './flags.ts';
import { findLogin, parseNetrc } from './netrc.ts';
import { readNamedFile } from './text-file.ts';

function percentEncoded(bytes: Buffer): string {
  return bytes.toString('hex').replace(/../g, '%$&');
}

function setLogin(url: URL, user: Buffer, password: Buffer): void {
  url.username = percentEncoded(user);
  url.password = percentEncoded(password);
}

function usualNetrc(): string {
  const [dotted, underscored] = [join(homedir(), '.netrc'), join(homedir(), '_netrc')];
  return process.env.NETRC || (process.platform === 'win32' && !existsSync(dotted) ? underscored : dotted);
}

async function fromUserFlag(given: string, isStdinTaken: boolean): Promise<(url: URL) => void> {
  const [user = '', ...rest] = given.split(':');
  if (rest.length === 0 && isStdinTaken) {
    throw new CliError(
      'USAGE',
      'With -i - the password cannot be asked for. Give --user NAME:PASSWORD or --netrc.',
    );
  }
  const password = rest.length > 0 ? rest.join(':') : await askSecret(`Password for ${user}:`);
  return (url) => setLogin(url, Buffer.from(user), Buffer.from(password));
}

function fromNetrc(file: string): (url: URL) => void {
  const entries = parseNetrc(file, readNamedFile(file));
  if (
    !entries.every(({ login = '', password = '' }) => isUtf8(Buffer.from(`${login} ${password}`, 'latin1')))
  ) {
    printNote(
      `Warning: a login in ${file} is not UTF-8. Its bytes are sent as they are, which a server may refuse.`,
    );
  }
  return (url) => {
    if (url.password !== '') return;
    const user = url.username.replace(/%([\da-f]{2})/gi, (_, hex) =>
      Buffer.from(hex, 'hex').toString('latin1'),
    );
    const entry = findLogin(entries, url.hostname.replace(/^\[|\]$/g, ''), user);
    if (entry)
      setLogin(url, Buffer.from(entry.login ?? user, 'latin1'), Buffer.from(entry.password ?? '', 'latin1'));
  };
}

/** Gives a function that puts the login of `--user` or of a netrc file into a URL, whose origin alone then gets it. */
export async function loginsFor({
  user,
  netrc,
  netrcFile,
  input,
}: GetFlags): Promise<(url: string) => string> {
  const file = netrcFile ?? (netrc ? usualNetrc() : undefined);
  const logIn =
    user !== undefined ? await fromUserFlag(user, input === '-') : file !== undefined && fromNetrc(file);
  return (text) => {
    const url = logIn && URL.parse(text);
    if (!logIn || !url) return text;
    logIn(url);
    return url.href;
  };
}

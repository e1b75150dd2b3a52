import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { followLinks, scratchPath } from '@fileferry/disk/node';
import type { DownloadResult } from '../../task.ts';
import { digestOf } from '../digest.ts';
import { badResponse } from '../failures.ts';
import { isHtml, isWebPage } from '../html-warning.ts';
import { lastingPartOf } from '../link.ts';
import type { Settings } from '../settings.ts';
import type { Source } from '../transfer/ports.ts';
import { compareFiles } from '../transfer/remote-file.ts';
import { claim, tryClaim } from './claims.ts';
import { type Destination, replaceWhole } from './destination.ts';
import { type Receipt, readReceipt, writeReceipt } from './receipt.ts';
import { holdsTheSame, markTree } from './tree.ts';

/** Thrown through a transfer to end it, when the server has nothing new. */
export class NothingNew {
  readonly result: DownloadResult;

  constructor(result: DownloadResult) {
    this.result = result;
  }
}

/** For `ifChanged`: what an earlier download left at the destination, if anything. */
export class EarlierCopy {
  readonly #destination: Destination;
  readonly #receiptPath: string;
  readonly #request: string;
  readonly #url: URL;
  readonly #link: string;
  #receipt: Receipt | undefined;

  private constructor(
    destination: Destination,
    { url, decode, unpack, extract, strip, checksums, headers }: Settings,
  ) {
    const link = lastingPartOf(url);
    const form = [link, decode, unpack, extract, strip];
    const key = destination.isFolder ? JSON.stringify(form) : basename(destination.partPath);
    this.#destination = destination;
    this.#url = url;
    this.#link = link;
    this.#receiptPath = `${scratchPath(dirname(destination.partPath), key)}.receipt`;
    // These choose among forms of a file that may all have one date.
    const variant = Object.entries(headers).filter(([name]) => /^accept(-language)?$/.test(name));
    this.#request = digestOf(JSON.stringify([...form, checksums, ...variant.sort()]));
  }

  static async find(destination: Destination, settings: Settings): Promise<EarlierCopy> {
    const copy = new EarlierCopy(destination, settings);
    copy.#receipt = await readReceipt(copy.#receiptPath);
    const intact = destination.isFolder && copy.intact();
    if (intact && !(await tryClaim(intact.path, copy.#link))) copy.#receipt = undefined;
    return copy;
  }

  /** The copy, unless something of it has been edited or deleted since. Files may have been added to a folder. */
  intact(): (Receipt & { path: string; hasAdditions: boolean }) | undefined {
    if (!this.#receipt) return undefined;
    const { isFolder, label } = this.#destination;
    const path = isFolder ? join(label, this.#receipt.name) : this.#destination.placeFor('');
    const [then, now] = [Object.entries(this.#receipt.marks), markTree(path)];
    if (then.some(([entry, mark]) => now[entry] !== mark)) return undefined;
    return { ...this.#receipt, path, hasAdditions: Object.keys(now).length > then.length };
  }

  /** Makes `source` ask whether the copy is current, and throw `NothingNew` if it is. */
  guard(source: Source): Source {
    const copy = this.#receipt?.request === this.#request ? this.intact() : undefined;
    if (!copy) return source;
    const { file, bytes, contentType } = copy;
    return {
      open: async (range, scope) => {
        if (range) return source.open(range, scope);
        const reply = await (source.openIfChanged?.(file, scope) ?? source.open(undefined, scope));
        // FTP has no conditions, and many HTTP servers ignore them.
        if (reply && compareFiles(file, reply.file) !== 'same') return reply;
        throw new NothingNew({ path: this.#shown(copy.path), bytes, contentType, unchanged: true });
      },
    };
  }

  /** Publishes a finished download, unless the same content is there already, and notes it for the next time. */
  async publish(
    source: string,
    suggestedName: string,
    saved: Pick<Receipt, 'file' | 'bytes' | 'contentType'>,
  ): Promise<Pick<DownloadResult, 'path' | 'unchanged'>> {
    const destination = this.#destination;
    const copy = this.intact();
    const fresh = Object.keys(markTree(source));
    let path = copy?.path ?? destination.placeFor(suggestedName);
    const isSame = await holdsTheSame(source, path, copy?.marks ?? markTree(path));
    if (copy && !isSame) this.#refuseLoginPage(copy, saved);
    // A free name is claimed before it is filled, or another download could find its own bytes there first.
    const isOurs =
      (isSame || !existsSync(path)) && (!destination.isFolder || (await tryClaim(path, this.#link)));
    const unchanged = isSame && isOurs;
    // In a folder, a new version under a new name leaves the old one alone.
    const wanted = digestOf(suggestedName);
    // Comparing takes a while, in which the copy may have been edited.
    const old = copy && !unchanged && this.intact();
    const isReplaced = old && !old.hasAdditions && (!destination.isFolder || old.wanted === wanted);
    if (isReplaced) await replaceWhole(source, path);
    else if (!unchanged) path = followLinks(await destination.publish(source, suggestedName));
    const now = markTree(path);
    const marks = Object.fromEntries(fresh.map((entry) => [entry, now[entry] ?? '']));
    const receipt = { ...saved, request: this.#request, wanted, name: basename(path), marks };
    // Without a receipt the next call merely downloads again.
    await claim(path, this.#link)
      .then(() => writeReceipt(this.#receiptPath, receipt))
      .catch(() => {});
    return { path: this.#shown(path), ...(unchanged ? { unchanged } : {}) };
  }

  /** A refresh runs unwatched, so a warning would come too late for the copy. What was unpacked is no page. */
  #refuseLoginPage(copy: Receipt, { file, contentType }: Pick<Receipt, 'file' | 'contentType'>): void {
    const wasFile = copy.request === this.#request && !isHtml(copy.contentType);
    if (!wasFile || contentType === undefined || !isWebPage(file)) return;
    throw badResponse(
      this.#url,
      'now sends an HTML page, which may be a login or an error, so the earlier copy stays. Check the credentials, or delete the copy to save the page',
    );
  }

  #shown(path: string): string {
    const { isFolder, label } = this.#destination;
    return isFolder ? join(label, basename(path)) : label;
  }
}

import { checkAll, throwStorageError } from './errors.ts';
import {
  type Access,
  createLocalItems,
  type LocalItems,
  type LocalSetup,
  passingAppErrors,
} from './local.ts';
import type { Change, Store } from './store/store.ts';

/** What a transaction needs of a repository. */
export interface Participant {
  setup: LocalSetup;
  store: Store;
  write: Access['write'];
  /** Throws if the repository is closed or read-only. */
  checkWritable(): void;
}

/** The open repositories, for {@link transaction}. */
export const participants = new WeakMap<object, Participant>();

/**
 * Makes several writes, to one or more repositories of a database, all or none. `work` gets a stand-in for each
 * repository, and must use those: a call on the repository itself would wait for this transaction.
 * The server still gets the writes one by one.
 */
export async function transaction<Items extends unknown[], Result>(
  repositories: { readonly [At in keyof Items]: LocalItems<Items[At]> },
  work: (...repositories: { [At in keyof Items]: LocalItems<Items[At]> }) => Result | Promise<Result>,
): Promise<Result> {
  const members = [repositories].flat().map((each) => participants.get(each as object)) as Participant[];
  const [first] = members as [Participant];
  checkAll([
    [
      first && members.every(Boolean),
      'Pass a list of repositories, as in transaction([lists, tasks], work).',
    ],
    [members.every((each) => each?.store.db === first?.store.db), 'The repositories must share one `db`.'],
  ]);
  for (const member of members) member.checkWritable();

  async function run(
    outer: Change,
    callApp: (call: () => Result | Promise<Result>) => Promise<Result>,
  ): Promise<Result> {
    // Calls take turns, as they do outside. One that fails while nobody awaits it still undoes the rest.
    let turn: Promise<unknown> = Promise.resolve();
    const standIns = members.map(({ setup, store }) => {
      function inTurn<T>(call: (change: Change) => Promise<T>): Promise<T> {
        const result = turn.then(async () => call(await store.join(outer)));
        turn = result;
        return result.catch(throwStorageError);
      }
      return createLocalItems(setup, { read: inTurn, write: inTurn });
    });
    const result = await callApp(() => work(...(standIns as Parameters<typeof work>)));
    await turn;
    return result;
  }

  return passingAppErrors((callApp) => first.write((outer) => run(outer, callApp)));
}

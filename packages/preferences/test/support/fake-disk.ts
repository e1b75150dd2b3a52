import { posix } from 'node:path';

const fail = (code) => {
  throw Object.assign(new Error(code), { code });
};
const newFolder = () => ({ names: new Map(), syncedNames: new Map() });
const newFile = (data = Buffer.alloc(0)) => ({ data, syncedData: data });

/**
 * A file system that remembers what was synced. `beforeCall(name)` runs before each call, and may throw to
 * fail it or call `afterPowerCuts()` to see what would be left if the power went then.
 */
export function createFakeDisk(files = {}, root = newFolder()) {
  const descriptors = new Map();
  let nextDescriptor = 3;

  const find = (path) =>
    path
      .split('/')
      .filter(Boolean)
      .reduce((node, name) => node?.names?.get(name), root);
  const need = (path) => find(path) ?? fail('ENOENT');
  const link = (path, node) => need(posix.dirname(path)).names.set(posix.basename(path), node);
  const unlink = (path) => need(path) && need(posix.dirname(path)).names.delete(posix.basename(path));

  function sync(node) {
    if (node.names) node.syncedNames = new Map(node.names);
    else node.syncedData = node.data;
  }

  function mkdirSync(path, options) {
    if (find(path)) return options?.recursive ? undefined : fail('EEXIST');
    if (options?.recursive) mkdirSync(posix.dirname(path), options);
    link(path, newFolder());
  }

  const calls = {
    mkdirSync,
    openSync(path, flags) {
      if (flags === 'wx') link(path, find(path) ? fail('EEXIST') : newFile());
      descriptors.set(nextDescriptor, need(path));
      return nextDescriptor++;
    },
    writeFileSync(descriptor, bytes) {
      descriptors.get(descriptor).data = Buffer.from(bytes);
    },
    renameSync(from, to) {
      link(to, need(from));
      unlink(from);
    },
    statSync(path) {
      const node = find(path);
      return node && { size: node.data?.length, isFile: () => !node.names };
    },
    fsyncSync: (descriptor) => sync(descriptors.get(descriptor)),
    readFileSync: (path) => need(path).data,
    readdirSync: (path) => [...need(path).names.keys()],
    readlinkSync: (path) => need(path) && fail('EINVAL'),
    realpathSync: (path) => need(path) && path,
    rmdirSync: (path) => (need(path).names.size > 0 ? fail('ENOTEMPTY') : unlink(path)),
    unlinkSync: unlink,
  };

  /** Unsynced data is lost. Unsynced names are all lost, or all kept: a journal may commit at any time. */
  function survivor(node, names) {
    if (!node.names) return newFile(node.syncedData);
    const kept = new Map([...node[names]].map(([name, child]) => [name, survivor(child, names)]));
    return { names: kept, syncedNames: new Map(kept) };
  }

  const disk = {
    beforeCall() {},
    openDescriptors: () => descriptors.size,
    afterPowerCuts: () => ['syncedNames', 'names'].map((names) => createFakeDisk({}, survivor(root, names))),
    // Closing frees the descriptor even when it reports an error.
    closeSync: (descriptor) => descriptors.delete(descriptor) && disk.beforeCall('closeSync'),
    fsync: (descriptor, done) => void (async () => disk.fsyncSync(descriptor))().then(() => done(null), done),
  };
  for (const [name, call] of Object.entries(calls)) {
    disk[name] = (...args) => {
      disk.beforeCall(name);
      return call(...args);
    };
  }
  disk.realpathSync.native = disk.realpathSync;

  for (const [path, text] of Object.entries(files)) {
    mkdirSync(posix.dirname(path), { recursive: true });
    link(path, newFile(Buffer.from(text)));
    for (let child = path; child !== '/'; child = posix.dirname(child)) sync(need(posix.dirname(child)));
  }
  return disk;
}

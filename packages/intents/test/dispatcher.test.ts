import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createGrants } from '@fileferry/grants';
import { createResolver } from '@fileferry/provider';
import { createFileProvider } from '@fileferry/provider/node';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  Action,
  captureImageIntent,
  chooserIntent,
  createDispatcher,
  Extra,
  openTreeIntent,
  pickIntent,
  pickResult,
  readIntent,
  readPickResult,
  sendFilesIntent,
  sendTextIntent,
  viewIntent,
} from '../src/index.ts';

const NOTE = 'content://notes/files/a.txt';
const PHOTO = 'content://gallery/files/a.txt';
const TAKES_TEXT = [{ actions: [Action.SEND, Action.SEND_MULTIPLE, Action.VIEW], types: ['text/*'] }];
const code = (expected) => ({ code: expected });

/** Two apps, "notes" and "gallery", each with a provider of real files under its own name. */
function host() {
  const grants = createGrants();
  onTestFinished(() => grants.close());
  const dirs = { notes: tempDir(), gallery: tempDir() };
  const providers = Object.entries(dirs).map(([authority, dir]) => {
    writeFileSync(join(dir, 'a.txt'), authority);
    return createFileProvider({ authority, roots: [{ name: 'files', dir }] });
  });
  const resolver = createResolver({ grants, providers });
  const choose = vi.fn((receivers) => receivers.at(-1));
  const dispatcher = createDispatcher({
    grants,
    choose,
    ownerOf: (authority) => authority,
    getType: (uri) => providers[0].getType(uri),
  });
  const read = async (who, uri) => new TextDecoder().decode(await resolver.as(who).readFile(uri));
  const register = (id, handle, filters = TAKES_TEXT) => dispatcher.register({ id, filters, handle });
  const send = (intent, signal) => dispatcher.dispatch(intent, { from: 'notes', signal });
  return { grants, dirs, resolver, choose, dispatcher, read, register, send };
}

describe('grants', () => {
  test.each([
    ['a share', sendFilesIntent(NOTE)],
    ['a view whose type is looked up', viewIntent(NOTE)],
    [
      'a share without ClipData',
      { action: Action.SEND, type: 'text/plain', extras: { [Extra.STREAM]: { uri: NOTE } } },
    ],
  ])('%s lets its receiver, alone, read while it handles it', async (_name, intent) => {
    const { read, register, resolver, send } = host();
    register('viewer', async (_intent, { from }) => {
      expect([from, await read('viewer', NOTE)]).toEqual(['notes', 'notes']);
      await expect(read('other', NOTE)).rejects.toMatchObject(code('DENIED'));
      await expect(resolver.as('viewer').delete(NOTE)).rejects.toMatchObject(code('DENIED'));
    });
    expect(await send(intent)).toMatchObject({ receiver: 'viewer', result: undefined });
    await expect(read('viewer', NOTE)).rejects.toMatchObject(code('DENIED'));
  });

  test('a camera can write to the output', async () => {
    const { dirs, register, resolver, send } = host();
    const shoot = ({ extras }) => resolver.as('camera').writeFile(extras.output.uri, Buffer.from('photo'));
    register('camera', shoot, [{ actions: [Action.IMAGE_CAPTURE] }]);
    await send(captureImageIntent('content://notes/files/new.jpg'));
    expect(readFileSync(join(dirs.notes, 'new.jpg'), 'utf8')).toBe('photo');
  });

  test('a pick gives the caller access until it closes the delivery', async () => {
    const { read, register, send } = host();
    register('gallery', () => pickResult(PHOTO), [{ actions: [Action.PICK], types: ['*/*'] }]);
    const delivery = await send(pickIntent());
    expect(await read('notes', readPickResult(delivery.result)[0].uri)).toBe('gallery');
    await delivery.close();
    await expect(read('notes', PHOTO)).rejects.toMatchObject(code('DENIED'));
  });

  test('a persistable tree that the caller takes outlives the delivery', async () => {
    const { grants, read, register, send } = host();
    const tree = 'content://gallery/files';
    register('gallery', () => pickResult(tree, { prefix: true, persistable: true }), [
      { actions: [Action.OPEN_DOCUMENT_TREE] },
    ]);
    const delivery = await send(openTreeIntent());
    await grants.take({ who: 'notes', uri: tree, access: 'read' });
    await delivery.close();
    expect(await read('notes', PHOTO)).toBe('gallery');
  });

  test('a sender cannot give what it does not hold, and then gives nothing', async () => {
    const { grants, register, send } = host();
    const handle = vi.fn();
    register('viewer', handle);
    await expect(send(sendFilesIntent([NOTE, PHOTO]))).rejects.toMatchObject(code('DENIED'));
    await expect(send({ action: Action.VIEW, type: 'text/plain', data: 'file:///a' })).rejects.toMatchObject(
      code('FILE_URI_EXPOSED'),
    );
    expect(handle).not.toHaveBeenCalled();
    expect(await grants.list()).toEqual([]);
  });

  test('a picker cannot answer with what it does not hold', async () => {
    const { register, send } = host();
    register('plug-in', () => pickResult(NOTE), [{ actions: [Action.PICK], types: ['*/*'] }]);
    await expect(send(pickIntent())).rejects.toMatchObject(code('DENIED'));
  });

  test('a receiver can pass on what it holds, and no more', async () => {
    const { dispatcher, read, register, send } = host();
    const forward = (options) =>
      dispatcher.dispatch({ ...sendFilesIntent(NOTE, options), package: 'second' }, { from: 'first' });
    register('second', async () => {
      expect(await read('second', NOTE)).toBe('notes');
    });
    register('first', async () => {
      await forward();
      await expect(forward({ writable: true })).rejects.toMatchObject(code('DENIED'));
      expect(await read('first', NOTE)).toBe('notes');
    });
    await send({ ...sendFilesIntent(NOTE), package: 'first' });
    expect.assertions(3);
  });

  test.each(['throws', 'is aborted', 'is removed'])('access ends when the receiver %s', async (ending) => {
    const { grants, register, send } = host();
    const controller = new AbortController();
    const remove = register('viewer', (_intent, { signal }) => {
      if (ending === 'throws') throw new Error('viewer failed');
      if (ending === 'is aborted') controller.abort(new Error('viewer too slow'));
      else remove();
      expect(signal.aborted).toBe(true);
      return new Promise(() => {});
    });
    await expect(send(sendFilesIntent(NOTE), controller.signal)).rejects.toThrow(/viewer/);
    expect(await grants.list()).toEqual([]);
  });
});

describe('choosing', () => {
  test('one receiver is used at once; several, or a chooser intent, ask', async () => {
    const { choose, register, send } = host();
    const seen = [];
    register('one', (intent) => void seen.push(readIntent(intent).text));
    await send(sendTextIntent('direct'));
    expect(choose).not.toHaveBeenCalled();
    await send(chooserIntent(sendTextIntent('wrapped'), { title: 'Share' }));
    expect(choose.mock.calls[0][1]).toMatchObject({ title: 'Share', from: 'notes' });
    expect(seen).toEqual(['direct', 'wrapped']);
    register('two', () => {});
    expect(await send(sendTextIntent('either'))).toMatchObject({ receiver: 'two' });
  });

  test('a cancelled or aborted choice delivers nothing', async () => {
    const { choose, register, send } = host();
    const handle = vi.fn();
    register('one', handle);
    choose.mockReturnValueOnce(undefined);
    expect(await send(chooserIntent(sendFilesIntent(NOTE)))).toBeUndefined();
    await expect(send(sendFilesIntent(NOTE), AbortSignal.abort())).rejects.toMatchObject({
      name: 'AbortError',
    });
    expect(handle).not.toHaveBeenCalled();
  });

  test('no receiver, and a second one of the same id, are errors', async () => {
    const { register, send } = host();
    const remove = register('one', () => {});
    expect(() => register('one', () => {})).toThrow(expect.objectContaining(code('DUPLICATE_RECEIVER')));
    remove();
    await expect(send(sendTextIntent('hi'))).rejects.toMatchObject(code('NO_RECEIVER'));
  });
});

describe('mistakes', () => {
  test('an unnamed sender does not pass for the owner of an authority that has none', async () => {
    const { grants } = host();
    const dispatcher = createDispatcher({ grants, ownerOf() {}, choose() {} });
    const handle = vi.fn();
    dispatcher.register({ id: 'viewer', filters: TAKES_TEXT, handle });
    await expect(dispatcher.dispatch(sendFilesIntent(NOTE), {})).rejects.toThrow(/"from"/);
    expect(handle).not.toHaveBeenCalled();
  });

  test("a bad filter is refused at once, and so cannot fail other receivers' intents", async () => {
    const { register, send } = host();
    const paths = [{ kind: 'advancedPattern', value: '/[a' }];
    const broken = [{ actions: [Action.VIEW], schemes: ['content'], authorities: [{ host: '*' }], paths }];
    expect(() => register('broken', () => {}, broken)).toThrow(
      expect.objectContaining(code('INVALID_FILTER')),
    );
    register('viewer', () => {});
    expect(await send(viewIntent(NOTE))).toMatchObject({ receiver: 'viewer' });
  });

  test('the chooser can pick only among those that it was offered', async () => {
    const { choose, register, send } = host();
    const handle = vi.fn();
    register('viewer', handle);
    register('camera', handle, [{ actions: [Action.IMAGE_CAPTURE] }]);
    for (const answer of ['viewer', { id: 'camera' }]) {
      choose.mockReturnValueOnce(answer);
      await expect(send(chooserIntent(sendFilesIntent(NOTE)))).rejects.toThrow(/one of the receivers/);
    }
    expect(handle).not.toHaveBeenCalled();
  });
});

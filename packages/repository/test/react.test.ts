// @vitest-environment happy-dom
import { act, createElement, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished, test, vi } from 'vitest';
import { useItem, useItems } from '../src/react.ts';
import { openPosts } from './setup.ts';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

test('the hooks follow writes, a changed query and a new key, and an inline query is watched once', async () => {
  const push = async ({ item }) => ({ status: 'accepted', item: { ...item, id: `saved ${item.title}` } });
  const posts = await openPosts({ indexes: ['tag'], remote: { push } });
  const watch = vi.spyOn(posts, 'watch');
  function Screen({ tag }) {
    const list = useItems(posts, { where: { tag } });
    const item = useItem(posts, 'draft');
    return `${list.data?.map((post) => post.title)} | ${item.data?.id}`;
  }
  const page = document.createElement('div');
  const root = createRoot(page);
  onTestFinished(() => act(async () => root.unmount()));
  async function after(action) {
    await act(async () => action());
    // Reads take turns, so this one ends after those of the hooks.
    await act(() => posts.list());
    return page.textContent;
  }
  const show = (tag) => () => root.render(createElement(StrictMode, null, createElement(Screen, { tag })));

  expect(await after(show('a'))).toBe(' | undefined');
  const watches = watch.mock.calls.length;
  expect(await after(() => posts.put({ id: 'draft', tag: 'a', title: 'one' }))).toBe('one | draft');
  expect(await after(() => posts.put({ id: 'other', tag: 'b', title: 'two' }))).toBe('one | draft');
  expect(await after(() => posts.sync())).toBe('one | saved one');
  expect(watch).toHaveBeenCalledTimes(watches);
  expect(await after(show('b'))).toBe('two | saved one');
});
